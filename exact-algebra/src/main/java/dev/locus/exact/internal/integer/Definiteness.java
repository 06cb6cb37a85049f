package dev.locus.exact.internal.integer;

import dev.locus.api.spi.Context;
import java.math.BigInteger;

/**
 * Decides exactly whether a Hermitian matrix is positive definite, from as few of its leading bits
 * as will do.
 */
public final class Definiteness {
  private static final int FIRST_BITS = 32;

  private Definiteness() {}

  /**
   * Cutting off the low bits changes the matrix by less than 2n in norm. So it is definite if the
   * cut one is so after subtracting 2n·I, and it is not if the cut one is not so after adding that.
   */
  public static boolean isPositive(FractionMatrix hermitian, Context context) {
    int length = hermitian.numeratorBits();
    for (int bits = FIRST_BITS; bits < length; bits *= 2) {
      if (hasPositiveMinors(hermitian, length - bits, -2L * hermitian.rows(), context)) {
        return true;
      } else if (!hasPositiveMinors(hermitian, length - bits, 2L * hermitian.rows(), context)) {
        return false;
      }
    }
    return hasPositiveMinors(hermitian, 0, 0, context);
  }

  /**
   * Sylvester's criterion by Bareiss's elimination, on the lower triangle of the real form [Re −Im;
   * Im Re].
   */
  private static boolean hasPositiveMinors(
      FractionMatrix m, int shift, long offset, Context context) {
    int n = m.rows();
    BigInteger[][] lower = new BigInteger[m.isReal() ? n : 2 * n][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new BigInteger[i + 1];
      for (int j = 0; j <= i; j++) {
        lower[i][j] = (i >= n && j < n ? m.im(i - n, j) : m.re(i % n, j % n)).shiftRight(shift);
      }
      lower[i][i] = lower[i][i].add(BigInteger.valueOf(offset));
    }
    for (int step = 0; step < lower.length; step++) {
      int k = step;
      if (lower[k][k].signum() <= 0) {
        return false;
      }
      BigInteger previous = k == 0 ? BigInteger.ONE : lower[k - 1][k - 1];
      Tasks.run(
          context,
          lower.length - k - 1,
          lower.length * Tasks.product(previous.bitLength(), previous.bitLength()),
          below -> {
            BigInteger[] row = lower[k + 1 + below];
            for (int j = k + 1; j < row.length; j++) {
              row[j] =
                  row[j]
                      .multiply(lower[k][k])
                      .subtract(row[k].multiply(lower[j][k]))
                      .divide(previous);
            }
          });
    }
    return true;
  }
}
