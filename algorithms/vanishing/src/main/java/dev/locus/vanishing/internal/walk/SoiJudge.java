package dev.locus.vanishing.internal.walk;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.factor.Triangle;
import java.util.ArrayList;
import java.util.List;

/**
 * The test of Abbott, Fassino and Torrente's SOI (Limbeck, Algorithm 28, with γ = 0.01). To first
 * order a perturbation δ changes the residual ρ by Cδ. A term is dependent if the smallest δ that
 * cancels the k well-conditioned leading rows has ‖δ‖ ≤ (1 + γ)√k‖ε‖. With √s in place of √k the
 * thesis's Example 4.7.33 is not reproduced. Each coordinate of δ counts in proportion to its
 * tolerance.
 */
final class SoiJudge extends PerturbationJudge {
  private static final double GAMMA = 0.01;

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
    int rows = cholesky(gram, Math.max(tolerance * tolerance, 1e-13 * gram.maxAbs()), s).size();
    return cholesky(gram, 0, rows).solveAdjoint(residual).norm()
        <= (1 + GAMMA) * Math.sqrt(rows) * tolerance;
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

  /**
   * The Cholesky factor of the largest leading block of G − shift·I, up to a size, that is positive
   * definite.
   */
  private static Triangle cholesky(Matrix gram, double shift, int size) {
    Triangle factor = new Triangle();
    for (int j = 0; j < size; j++) {
      Column above = factor.solveAdjoint(Column.of(gram, j));
      double pivot = gram.re(j, j) - shift - above.dot(above).re();
      if (!(pivot > 0)) {
        break;
      }
      factor.append(above, Complex.of(Math.sqrt(pivot)));
    }
    return factor;
  }
}
