package dev.locus.numeric.internal.portable;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import java.util.Arrays;

/** Francis's double-shift QR iteration (Golub and Van Loan, Algorithms 7.5.1 and 7.5.2). */
final class RealSchur {
  private final int n;
  // By column: h[j][i] is the entry in row i and column j.
  private final double[][] h;
  private final double[][] u;

  private RealSchur(Columns u, Columns h) {
    this.n = h.rows;
    this.h = h.re;
    this.u = u.re;
  }

  static LinearAlgebra.Schur of(Matrix a) {
    Columns h = new Columns(a);
    Columns u = Householder.hessenberg(h);
    new RealSchur(u, h).iterate(a.maxAbs());
    return new LinearAlgebra.Schur(u.toMatrix(false), h.toMatrix(false));
  }

  private void iterate(double norm) {
    int steps = 0;
    int last = n - 1;
    while (last > 0) {
      int first = last;
      while (first > 0
          && !Deflation.isNegligible(
              Math.abs(h[first - 1][first]),
              Math.abs(h[first][first]) + Math.abs(h[first - 1][first - 1]),
              norm,
              steps)) {
        first--;
      }
      if (first > 0) {
        h[first - 1][first] = 0;
      }
      if (last - first >= 2) {
        steps = Deflation.countStep(steps, n);
        chase(first, last, Deflation.needsExceptionalShift(steps));
      } else {
        if (first < last) {
          splitIfReal(first);
        }
        last = first - 1;
        steps = 0;
      }
    }
  }

  /** Makes the 2 × 2 block at k triangular if its eigenvalues are real. */
  private void splitIfReal(int k) {
    double half = (h[k][k] - h[k + 1][k + 1]) / 2;
    double discriminant = half * half + h[k + 1][k] * h[k][k + 1];
    if (discriminant >= 0) {
      reflect(k, 2, half + Math.copySign(Math.sqrt(discriminant), half), h[k][k + 1], 0, k, k + 1);
      h[k][k + 1] = 0;
    }
  }

  private void chase(int first, int last, boolean exceptional) {
    // The shifts are the eigenvalues of a block with diagonal a, d and off-diagonal product bc.
    double a = h[last - 1][last - 1];
    double d = h[last][last];
    double bc = h[last][last - 1] * h[last - 1][last];
    if (exceptional) {
      double size = Math.abs(h[last - 1][last]) + Math.abs(h[last - 2][last - 1]);
      d += 0.75 * size;
      a = d;
      bc = -0.4375 * size * size;
    }
    double top = h[first][first];
    double below = h[first][first + 1];
    reflect(
        first,
        3,
        ((top - a) * (top - d) - bc) / below + h[first + 1][first],
        (top - a) + (h[first + 1][first + 1] - d),
        h[first + 1][first + 2],
        first,
        Math.min(first + 3, last));
    for (int k = first + 1; k < last; k++) {
      int size = Math.min(3, last - k + 1);
      double[] bulge = h[k - 1];
      reflect(
          k,
          size,
          bulge[k],
          bulge[k + 1],
          size == 3 ? bulge[k + 2] : 0,
          k - 1,
          Math.min(k + 3, last));
      Arrays.fill(bulge, k + 1, k + size, 0);
    }
  }

  /**
   * Applies, from both sides, the reflection of 2 or 3 coordinates from k that takes (x, y, z) to
   * an axis.
   */
  private void reflect(
      int k, int size, double x, double y, double z, int firstColumn, int lastRow) {
    double scale = Math.abs(x) + Math.abs(y) + Math.abs(z);
    if (scale < Double.MIN_NORMAL) {
      return;
    }
    double norm =
        Math.copySign(
            scale
                * Math.sqrt(
                    (x / scale) * (x / scale)
                        + (y / scale) * (y / scale)
                        + (z / scale) * (z / scale)),
            x);
    double tau = (x + norm) / norm;
    double v1 = y / (x + norm);
    double v2 = z / (x + norm);
    // With two coordinates v2 is zero, and the third index may repeat the second.
    int third = k + size - 1;
    for (int j = firstColumn; j < n; j++) {
      double[] column = h[j];
      double sum = tau * (column[k] + v1 * column[k + 1] + v2 * column[third]);
      column[k] -= sum;
      column[k + 1] -= sum * v1;
      column[third] -= sum * v2;
    }
    reflectColumns(h[k], h[k + 1], h[third], lastRow + 1, tau, v1, v2);
    reflectColumns(u[k], u[k + 1], u[third], n, tau, v1, v2);
  }

  private static void reflectColumns(
      double[] a, double[] b, double[] c, int rows, double tau, double v1, double v2) {
    for (int i = 0; i < rows; i++) {
      double sum = tau * (a[i] + v1 * b[i] + v2 * c[i]);
      a[i] -= sum;
      b[i] -= sum * v1;
      c[i] -= sum * v2;
    }
  }
}
