package dev.locus.control.internal.floating;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.Time;
import java.util.List;

/**
 * Hammarling's method (1982): a factor of the X with AX + XAᴴ + BBᴴ = 0 or AXAᴴ − X + BBᴴ = 0, for
 * a stable A.
 */
final class Hammarling {
  /**
   * Rows of a B of norm 1 that have shrunk to this count as zero, before they slow to subnormal
   * numbers.
   */
  private static final double NEGLIGIBLE = 1e-100;

  private Hammarling() {}

  /** The lower triangular S with X = SSᴴ and a diagonal that is not negative. */
  static Matrix factor(SchurForm a, Matrix b, Time time, Numerics numerics) {
    int n = a.order();
    Matrix given = numerics.times(a.inverse(), b);
    double scale = given.norm();
    if (scale == 0) {
      return Matrix.zero(n, n);
    }
    Triangular t = new Triangular(a.t());
    Dense right = Dense.of(given.times(1 / scale), true);
    t.enterRows(right);
    Dense upper = new Dense(n, n, true);
    for (int k = n - 1; k >= 0; k--) {
      numerics.context().checkpoint();
      column(t, k, right, upper, time);
    }
    t.leaveRows(upper);
    Matrix factor = upper.toMatrix();
    if (!a.t().isComplex() && !given.isComplex()) {
      Matrix imaginary = factor.imaginaryPart();
      factor =
          imaginary.maxAbs() == 0
              ? factor.realPart()
              : Numerics.blocks(List.of(List.of(factor.realPart(), imaginary)));
    }
    Dense lower =
        Dense.of(
            numerics.backend().qr(numerics.times(a.basis(), factor).adjoint()).r().adjoint(),
            false);
    for (int j = 0; j < n; j++) {
      Complex turn = lower.get(j, j).phase().conjugate().times(scale);
      for (int i = j; i < n; i++) {
        lower.set(i, j, lower.get(i, j).times(turn));
      }
    }
    return Numerics.finite(lower.toMatrix());
  }

  /**
   * Finds column k of the upper triangular factor, and leaves the right side for the columns before
   * it.
   */
  private static void column(Triangular t, int k, Dense right, Dense upper, Time time) {
    double length = right.block(k, 0, 1, right.columns).norm();
    if (length < NEGLIGIBLE) {
      return;
    }
    boolean continuous = time == Time.CONTINUOUS;
    Complex lambda = t.upper().get(k, k);
    double alpha =
        Math.sqrt(continuous ? -2 * lambda.re() : (1 - lambda.abs()) * (1 + lambda.abs()));
    Complex diagonal = Complex.of(length / alpha);
    Dense along = new Dense(k, 1, true);
    for (int j = 0; j < right.columns; j++) {
      right.addColumnTo(
          j, k, right.get(k, j).conjugate().times(1 / length), along.re[0], along.im[0]);
    }
    double[] uRe = upper.re[k];
    double[] uIm = upper.im[k];
    along.addColumnTo(0, k, Complex.of(continuous ? -alpha : alpha), uRe, uIm);
    t.upper()
        .addColumnTo(
            k, k, continuous ? diagonal.negate() : lambda.conjugate().times(diagonal), uRe, uIm);
    t.backSubstitute(
        time,
        k,
        continuous ? lambda.conjugate() : lambda.conjugate().negate(),
        new Dense(k, 1, true),
        uRe,
        uIm);
    upper.set(k, k, diagonal);

    // The right side changes only in the direction of its row k.
    Dense change = new Dense(k, 1, true);
    if (continuous) {
      upper.addColumnTo(k, k, Complex.of(-alpha), change.re[0], change.im[0]);
    } else {
      along.addColumnTo(0, k, lambda.plus(Complex.ONE).negate(), change.re[0], change.im[0]);
      for (int j = 0; j <= k; j++) {
        t.upper()
            .addColumnTo(
                j, Math.min(j + 1, k), upper.get(j, k).times(alpha), change.re[0], change.im[0]);
      }
    }
    for (int j = 0; j < right.columns; j++) {
      change.addColumnTo(0, k, right.get(k, j).times(1 / length), right.re[j], right.im[j]);
    }
  }
}
