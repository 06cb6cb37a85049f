package dev.locus.vanishing.internal.walk;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.vanishing.internal.factor.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The test of Abbott, Fassino and Torrente's stable order ideals (Limbeck, Algorithm 28, with γ =
 * 0.1). To first order a perturbation δ changes the residual ρ by Cδ. A term is dependent if the
 * smallest δ that cancels ρ along C's singular values above ‖ε‖ has ‖δ‖ ≤ (1 + γ)√s‖ε‖. The
 * pseudo-code keeps leading rows of C instead, which depends on the order of the points and does
 * not give the thesis's examples. Each coordinate of δ counts in proportion to its tolerance.
 */
final class SoiJudge extends PerturbationJudge {
  private static final double GAMMA = 0.1;

  private final LinearAlgebra backend;

  SoiJudge(List<double[]> points, double[] tolerances, LinearAlgebra backend) {
    super(points, tolerances);
    this.backend = backend;
  }

  @Override
  boolean isExplained(Column residual, List<Column> gradient) {
    int s = points.size();
    double tolerance = Column.of(tolerances).norm();
    if (tolerance == 0) {
      return false;
    }
    Matrix gram = Matrix.zero(s, s);
    for (int k = 0; k < tolerances.length; k++) {
      Matrix block =
          sensitivity(residual, gradient.get(k), k)
              .times(tolerances[k] * Math.sqrt(tolerances.length) / tolerance);
      gram = gram.plus(backend.multiply(block, block.transpose()));
    }
    double floor = Math.max(tolerance * tolerance, 1e-13 * gram.maxAbs());
    LinearAlgebra.HermitianEigen squares = backend.hermitianEigen(gram);
    double move =
        IntStream.range(0, s)
            .filter(j -> squares.values().get(j) > floor)
            .mapToDouble(
                j ->
                    Math.pow(Column.of(squares.vectors(), j).dot(residual).re(), 2)
                        / squares.values().get(j))
            .sum();
    return Math.sqrt(move) <= (1 + GAMMA) * Math.sqrt(s) * tolerance;
  }

  /** The columns of C for one coordinate: P·diag(∂g) − (A⁺)ᵀ(∂A)ᵀ·diag(ρ). */
  private Matrix sensitivity(Column residual, Column slope, int variable) {
    List<Column> derivatives = terms.stream().map(term -> derivative(term, variable)).toList();
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < points.size(); j++) {
      int point = j;
      Column weights =
          triangle.solveAdjoint(
              Column.of(
                  derivatives.stream()
                      .mapToDouble(derivative -> derivative.re(point) * residual.re(point))
                      .toArray()));
      Column column = projector.get(j).times(slope.re(j));
      for (int t = 0; t < basis.size(); t++) {
        column.add(weights.get(t).negate(), basis.get(t));
      }
      columns.add(column);
    }
    return Matrix.real(points.size(), points.size(), (i, j) -> columns.get(j).re(i));
  }
}
