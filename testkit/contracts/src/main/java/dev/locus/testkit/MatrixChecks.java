package dev.locus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;

/** Matrix arithmetic by the definitions, and assertions that rest on it alone. */
public final class MatrixChecks {
  private MatrixChecks() {}

  /** The product of the factors, one sum per entry. */
  public static Matrix product(Matrix first, Matrix... others) {
    Matrix result = first;
    for (Matrix right : others) {
      Matrix left = result;
      assertThat(right.rows()).as("rows of the next factor").isEqualTo(left.columns());
      Matrix next =
          Matrix.complex(
              left.rows(),
              right.columns(),
              (i, j) -> {
                Complex sum = Complex.ZERO;
                for (int k = 0; k < left.columns(); k++) {
                  sum = sum.plus(left.get(i, k).times(right.get(k, j)));
                }
                return sum;
              });
      result = left.isComplex() || right.isComplex() ? next : next.realPart();
    }
    return result;
  }

  /** Asserts that two matrices differ by at most the tolerance in the Frobenius norm. */
  public static void assertClose(Matrix actual, Matrix expected, double tolerance) {
    assertThat(actual.minus(expected).norm())
        .as("distance from the expected matrix")
        .isLessThanOrEqualTo(tolerance);
  }

  /** Asserts that the columns are orthonormal. */
  public static void assertOrthonormal(Matrix q, double tolerance) {
    assertClose(product(q.adjoint(), q), Matrix.identity(q.columns()), tolerance);
  }

  /** Asserts that every entry more than {@code subdiagonals} below the diagonal is exactly zero. */
  public static void assertZeroBelow(Matrix matrix, int subdiagonals) {
    for (int j = 0; j < matrix.columns(); j++) {
      for (int i = j + 1 + subdiagonals; i < matrix.rows(); i++) {
        assertThat(matrix.get(i, j)).as("entry (%d, %d)", i, j).isEqualTo(Complex.ZERO);
      }
    }
  }
}
