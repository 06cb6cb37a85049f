package dev.locus.control.internal.floating;

import dev.locus.api.math.Complex;

/**
 * The unitary G = [p −q̄; q p̄] that acts on two neighbouring rows or columns of a complex matrix.
 *
 * @param index the first of the two
 */
record Rotation(int index, Complex p, Complex q) {
  /** The rotation whose first column has the direction of (x, y). */
  static Rotation towards(int index, Complex x, Complex y) {
    Complex length = Complex.of(Math.hypot(x.abs(), y.abs()));
    return length.isZero()
        ? new Rotation(index, Complex.ONE, Complex.ZERO)
        : new Rotation(index, x.dividedBy(length), y.dividedBy(length));
  }

  Rotation inverse() {
    return new Rotation(index, p.conjugate(), q.negate());
  }

  /** M ← GᴴM, in the columns from {@code first} on. */
  void rotateRows(Dense m, int first) {
    for (int j = first; j < m.columns; j++) {
      mix(m.re[j], m.im[j], index, m.re[j], m.im[j], index + 1, -1);
    }
  }

  /** M ← MG, in the first {@code count} rows. */
  void rotateColumns(Dense m, int count) {
    for (int i = 0; i < count; i++) {
      mix(m.re[index], m.im[index], i, m.re[index + 1], m.im[index + 1], i, 1);
    }
  }

  /** (x, y) ← (px + qy, p̄y − q̄x), with p and q conjugated if the sign is −1. */
  private void mix(
      double[] xRe, double[] xIm, int i, double[] yRe, double[] yIm, int j, double sign) {
    double pr = p.re();
    double pi = sign * p.im();
    double qr = q.re();
    double qi = sign * q.im();
    double xr = xRe[i];
    double xi = xIm[i];
    double yr = yRe[j];
    double yi = yIm[j];
    xRe[i] = pr * xr - pi * xi + qr * yr - qi * yi;
    xIm[i] = pr * xi + pi * xr + qr * yi + qi * yr;
    yRe[j] = pr * yr + pi * yi - qr * xr - qi * xi;
    yIm[j] = pr * yi - pi * yr - qr * xi + qi * xr;
  }
}
