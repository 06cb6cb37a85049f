package dev.locus.reduction.internal.quadratic;

import dev.locus.api.math.Complex;
import dev.locus.reduction.internal.ball.Ball;

/**
 * Complex numbers whose parts are sums of two doubles: about 104 bits, at a tenth of the cost of
 * balls.
 */
final class DoubleDoubles implements Arithmetic<DoubleDoubles.Value> {
  private static final Value ZERO = new Value(0, 0, 0, 0);
  private static final int BALL_BITS = 160;

  /** (re + reLow) + i(im + imLow). */
  record Value(double re, double reLow, double im, double imLow) {}

  @Override
  public int bits() {
    return 104;
  }

  @Override
  public Value of(Ball value) {
    Complex high = value.toComplex();
    Complex low =
        high.isFinite() ? value.minus(Ball.of(high.re(), high.im(), BALL_BITS)).toComplex() : high;
    return new Value(high.re(), low.re(), high.im(), low.im());
  }

  @Override
  public Value of(double value) {
    return new Value(value, 0, 0, 0);
  }

  @Override
  public Ball toBall(Value value) {
    return Ball.of(value.re, value.im, BALL_BITS)
        .plus(Ball.of(value.reLow, value.imLow, BALL_BITS))
        .centre();
  }

  @Override
  public Value minusProduct(Value a, Value b, Value c) {
    double rr = b.re * c.re;
    double ii = b.im * c.im;
    double ri = b.re * c.im;
    double ir = b.im * c.re;
    double partRe = a.re - rr;
    double partIm = a.im - ri;
    double re = partRe + ii;
    double im = partIm - ir;
    double reLow =
        a.reLow
            + lost(a.re, -rr, partRe)
            + lost(partRe, ii, re)
            - (Math.fma(b.re, c.re, -rr) + b.re * c.reLow + b.reLow * c.re)
            + (Math.fma(b.im, c.im, -ii) + b.im * c.imLow + b.imLow * c.im);
    double imLow =
        a.imLow
            + lost(a.im, -ri, partIm)
            + lost(partIm, -ir, im)
            - (Math.fma(b.re, c.im, -ri) + b.re * c.imLow + b.reLow * c.im)
            - (Math.fma(b.im, c.re, -ir) + b.im * c.reLow + b.imLow * c.re);
    return normalised(re, reLow, im, imLow);
  }

  @Override
  public Value minus(Value a, Value b) {
    double re = a.re - b.re;
    double im = a.im - b.im;
    return normalised(
        re,
        lost(a.re, -b.re, re) + (a.reLow - b.reLow),
        im,
        lost(a.im, -b.im, im) + (a.imLow - b.imLow));
  }

  @Override
  public Value times(Value a, Value b) {
    return minusProduct(ZERO, new Value(-a.re, -a.reLow, -a.im, -a.imLow), b);
  }

  /** One Newton step from the reciprocal in doubles. */
  @Override
  public Value inverse(Value a) {
    Complex rough = Complex.ONE.dividedBy(new Complex(a.re, a.im));
    Value guess = new Value(rough.re(), 0, rough.im(), 0);
    return times(guess, minusProduct(of(2), a, guess));
  }

  @Override
  public double size(Value a) {
    return Math.abs(a.re) + Math.abs(a.im);
  }

  private static Value normalised(double re, double reLow, double im, double imLow) {
    double highRe = re + reLow;
    double highIm = im + imLow;
    return new Value(highRe, lost(re, reLow, highRe), highIm, lost(im, imLow, highIm));
  }

  /** The rounding error of sum = a + b, by Knuth's two-sum. */
  private static double lost(double a, double b, double sum) {
    double share = sum - a;
    return (a - (sum - share)) + (b - share);
  }
}
