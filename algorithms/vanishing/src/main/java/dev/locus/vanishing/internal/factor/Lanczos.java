package dev.locus.vanishing.internal.factor;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The largest eigenvalue's vector of a positive semidefinite operator, by Lanczos's method with
 * full reorthogonalisation.
 */
public final class Lanczos {
  private Lanczos() {}

  /**
   * An eigenvalue with its vector of norm 1.
   *
   * @param value the eigenvalue
   * @param vector its eigenvector
   */
  public record Pair(double value, Column vector) {}

  /**
   * Iterates from a start of norm 1 until the residual is at most {@code tolerance} times the
   * value, or for {@code maxSteps}.
   */
  public static Pair largest(
      UnaryOperator<Column> operator,
      Column start,
      double tolerance,
      int maxSteps,
      LinearAlgebra backend) {
    List<Column> basis = new ArrayList<>(List.of(start));
    List<Double> diagonal = new ArrayList<>();
    List<Double> beside = new ArrayList<>();
    for (int steps = 1, check = 2; ; steps++) {
      Column next = operator.apply(basis.get(steps - 1));
      diagonal.add(next.orthogonalise(basis).re(steps - 1));
      double rest = next.norm();
      boolean last =
          steps >= Math.min(maxSteps, start.length())
              || !(rest > tolerance * Math.abs(diagonal.get(0)));
      if (last && steps == 1) {
        return new Pair(diagonal.get(0), start);
      } else if (last || steps == check) {
        check += 1 + steps / 2;
        // Rounding can leave an operator that should be zero slightly indefinite.
        double unit =
            Math.max(diagonal.stream().mapToDouble(Math::abs).max().orElse(0), beside.get(0));
        LinearAlgebra.HermitianEigen small =
            backend.hermitianEigen(
                Matrix.real(
                    steps,
                    steps,
                    (i, j) ->
                        i == j
                            ? diagonal.get(i) / unit
                            : Math.abs(i - j) == 1 ? beside.get(Math.min(i, j)) / unit : 0));
        double value = small.values().get(steps - 1) * unit;
        if (last
            || rest * Math.abs(small.vectors().re(steps - 1, steps - 1)) <= tolerance * value) {
          Column vector = Column.zero(start.length(), start.isComplex());
          for (int j = 0; j < steps; j++) {
            vector.add(small.vectors().get(j, steps - 1), basis.get(j));
          }
          return new Pair(value, vector);
        }
      }
      beside.add(rest);
      basis.add(next.times(1 / rest));
    }
  }
}
