package dev.locus.numeric.internal.portable;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;

/** The QR iteration with Wilkinson's shift (Golub and Van Loan, Section 7.5). */
final class ComplexSchur {
  private ComplexSchur() {}

  static LinearAlgebra.Schur of(Matrix a) {
    Columns h = new Columns(a);
    return triangularise(Householder.hessenberg(h), h);
  }

  /** Continues from A = UHUᴴ with a Hessenberg H, such as a real Schur form. */
  static LinearAlgebra.Schur triangularise(Columns u, Columns h) {
    double norm = h.toMatrix(true).maxAbs();
    int steps = 0;
    int last = h.rows - 1;
    while (last > 0) {
      int first = last;
      while (first > 0
          && !Deflation.isNegligible(
              h.get(first, first - 1).abs(),
              h.get(first, first).abs() + h.get(first - 1, first - 1).abs(),
              norm,
              steps)) {
        first--;
      }
      if (first > 0) {
        h.set(first, first - 1, Complex.ZERO);
      }
      if (first == last) {
        last--;
        steps = 0;
      } else {
        steps = Deflation.countStep(steps, h.rows);
        chase(u, h, first, last, shift(h, last, steps));
      }
    }
    return new LinearAlgebra.Schur(u.toMatrix(true), h.toMatrix(true));
  }

  private static Complex shift(Columns h, int last, int steps) {
    Complex corner = h.get(last, last);
    if (Deflation.needsExceptionalShift(steps)) {
      return corner.plus(new Complex(0.75, 0.4375).times(h.get(last, last - 1).abs()));
    }
    Complex half = h.get(last - 1, last - 1).minus(corner).times(0.5);
    Complex product = h.get(last - 1, last).times(h.get(last, last - 1));
    Complex root = half.times(half).plus(product).sqrt();
    Complex larger =
        half.plus(root).abs() >= half.minus(root).abs() ? half.plus(root) : half.minus(root);
    return larger.isZero() ? corner : corner.minus(product.dividedBy(larger));
  }

  private static void chase(Columns u, Columns h, int first, int last, Complex shift) {
    for (int k = first; k < last; k++) {
      Complex x = k == first ? h.get(k, k).minus(shift) : h.get(k, k - 1);
      Complex y = h.get(k + 1, k == first ? k : k - 1);
      double length = Math.hypot(x.abs(), y.abs());
      if (length >= Double.MIN_NORMAL) {
        double c = x.abs() / length;
        Complex s = x.phase().times(y.conjugate()).times(1 / length);
        h.rotateRows(k, k + 1, c, s, Math.max(first, k - 1));
        h.rotateColumns(k, k + 1, c, s, Math.min(k + 2, last) + 1);
        u.rotateColumns(k, k + 1, c, s, u.rows);
      }
      if (k > first) {
        h.set(k + 1, k - 1, Complex.ZERO);
      }
    }
  }
}
