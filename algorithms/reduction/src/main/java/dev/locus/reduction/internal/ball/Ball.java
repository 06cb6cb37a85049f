package dev.locus.reduction.internal.ball;

import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import java.math.BigInteger;

/**
 * A disc in the complex plane. The result of an operation holds the results for all points of its
 * operands, and has the larger of their precisions. A quotient by a disc around zero is the plane.
 *
 * <p>The centre is (re + i·im)·2^exponent. The radius counts the same units, so it is a double of
 * modest size however small the number is; it is 0 or at least 1.
 */
public final class Ball {
  /** The largest precision, at which centre times radius still fits a double. */
  public static final int MAX_BITS = 896;

  public static final Ball ZERO = of(0);
  public static final Ball ONE = of(1);

  /** Bits of the centre that lie this far below the radius are dropped. */
  private static final int RADIUS_BITS = 60;

  /** Cutting both parts of the centre moves it by less than this many units. */
  private static final double CUT = 1.5;

  /** Makes up for the rounding of the few operations that compute a bound. */
  private static final double UP = 1 + 0x1p-48;

  private final BigInteger re;
  private final BigInteger im;
  private final int exponent;
  private final double radius;
  private final int bits;

  private Ball(BigInteger re, BigInteger im, int exponent, double radius, int bits) {
    this.re = re;
    this.im = im;
    this.exponent = exponent;
    this.radius = radius;
    this.bits = bits;
  }

  /** A finite double, exactly. */
  public static Ball of(double value) {
    int exponent = Math.getExponent(value) - 52;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return new Ball(
        BigInteger.valueOf(mantissa >> zeros),
        BigInteger.ZERO,
        value == 0 ? 0 : exponent + zeros,
        0,
        64);
  }

  /** A ball around re + i·im. */
  public static Ball of(double re, double im, int bits) {
    return of(re).withBits(bits).plus(of(im).timesI());
  }

  /** A ball around a fraction. */
  public static Ball of(Rational value, int bits) {
    Ball numerator = rounded(value.numerator(), BigInteger.ZERO, 0, 0, bits);
    return value.isInteger() || value.isZero()
        ? numerator
        : numerator.dividedBy(rounded(value.denominator(), BigInteger.ZERO, 0, 0, bits));
  }

  /** A ball around an element of Q(i). */
  public static Ball of(GaussianRational value, int bits) {
    return of(value.re(), bits).plus(of(value.im(), bits).timesI());
  }

  /** A ball that holds this one, with another precision. */
  public Ball withBits(int precision) {
    return rounded(re, im, exponent, radius, precision);
  }

  /** The centre, as a ball of radius 0. */
  public Ball centre() {
    return radius == 0 ? this : new Ball(re, im, exponent, 0, bits);
  }

  /**
   * A ball that holds the sums of this one's points with all numbers no larger than one of {@code
   * error}.
   */
  public Ball widenedBy(Ball error) {
    return plus(
        rounded(
            BigInteger.ZERO, BigInteger.ZERO, error.exponent, error.size() + error.radius, bits));
  }

  public Ball plus(Ball other) {
    int precision = Math.max(bits, other.bits);
    if (isExactlyZero() || other.isExactlyZero()) {
      return (isExactlyZero() ? other : this).withBits(precision);
    }
    int unit =
        Math.max(Math.min(exponent, other.exponent), Math.max(top(), other.top()) - precision);
    Ball a = inUnits(unit);
    Ball b = other.inUnits(unit);
    return rounded(a.re.add(b.re), a.im.add(b.im), unit, a.radius + b.radius, precision);
  }

  public Ball minus(Ball other) {
    return plus(other.negate());
  }

  public Ball times(Ball other) {
    double spread =
        radius == 0 && other.radius == 0
            ? 0
            : size() * other.radius + (other.size() + other.radius) * radius;
    return rounded(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        exponent + other.exponent,
        spread,
        Math.max(bits, other.bits));
  }

  public Ball dividedBy(Ball other) {
    return times(other.withBits(Math.max(bits, other.bits)).inverse());
  }

  public Ball inverse() {
    double least = modulus() / UP;
    if (!(least > radius * UP)) {
      return new Ball(BigInteger.ZERO, BigInteger.ZERO, 0, Double.POSITIVE_INFINITY, bits);
    }
    int shift = bits + Math.max(re.bitLength(), im.bitLength());
    BigInteger square = re.multiply(re).add(im.multiply(im));
    return rounded(
        re.shiftLeft(shift).divide(square),
        im.negate().shiftLeft(shift).divide(square),
        -shift - exponent,
        Math.scalb(1 / least, shift) * (radius / (least - radius)) + CUT,
        bits);
  }

  public Ball negate() {
    return new Ball(re.negate(), im.negate(), exponent, radius, bits);
  }

  public Ball conjugate() {
    return new Ball(re, im.negate(), exponent, radius, bits);
  }

  public Ball timesI() {
    return new Ball(im.negate(), re, exponent, radius, bits);
  }

  /** A ball that holds the real parts. */
  public Ball realPart() {
    return new Ball(re, BigInteger.ZERO, exponent, radius, bits);
  }

  /** The product with 2^power, exactly. */
  public Ball scalb(int power) {
    return new Ball(re, im, exponent + power, radius, bits);
  }

  /** Whether zero may be inside. */
  public boolean mayBeZero() {
    return !(modulus() > radius * UP);
  }

  public boolean mayMeet(Ball other) {
    return minus(other).mayBeZero();
  }

  /** The sign that all real parts have, or 0 if they may differ. */
  public int sign() {
    return realPart().mayBeZero() ? 0 : re.signum();
  }

  /** A bound on the absolute values. */
  public double upper() {
    return isExactlyZero()
        ? 0
        : Math.scalb((modulus() + radius) * UP, exponent) + Double.MIN_NORMAL;
  }

  /**
   * A bound on the square roots of the absolute values, which is in range where {@link #upper} is
   * not.
   */
  public double upperRoot() {
    return Math.scalb(Math.sqrt(Math.scalb(modulus() + radius, exponent & 1) * UP), exponent >> 1);
  }

  /** About the binary logarithm of the centre's absolute value, in any range. */
  public double log2() {
    return Math.log(modulus()) / Math.log(2) + exponent;
  }

  /** The centre, rounded. */
  public Complex toComplex() {
    return new Complex(
        Math.scalb(re.doubleValue(), exponent), Math.scalb(im.doubleValue(), exponent));
  }

  /** The real part of the centre, exactly. */
  public Rational toRational() {
    return Rational.of(
        re.shiftLeft(Math.max(exponent, 0)), BigInteger.ONE.shiftLeft(Math.max(-exponent, 0)));
  }

  /** The square root of the centre's absolute value, rounded, in any range. */
  public double rootOfSize() {
    return Math.scalb(Math.sqrt(Math.scalb(modulus(), exponent & 1)), exponent >> 1);
  }

  private boolean isExactlyZero() {
    return radius == 0 && re.signum() == 0 && im.signum() == 0;
  }

  private double modulus() {
    return Math.hypot(re.doubleValue(), im.doubleValue());
  }

  /** A cheap bound on the modulus. */
  private double size() {
    return Math.abs(re.doubleValue()) + Math.abs(im.doubleValue());
  }

  /** The position above the highest bit of centre and radius. */
  private int top() {
    return exponent
        + Math.max(Math.max(re.bitLength(), im.bitLength()), Math.getExponent(radius) + 1);
  }

  private Ball inUnits(int unit) {
    int shift = exponent - unit;
    return shift == 0
        ? this
        : new Ball(
            re.shiftLeft(shift),
            im.shiftLeft(shift),
            unit,
            Math.scalb(radius, shift) + (shift < 0 ? CUT : 0),
            bits);
  }

  private static Ball rounded(BigInteger re, BigInteger im, int exponent, double radius, int bits) {
    if (!(radius < Double.POSITIVE_INFINITY)) {
      return new Ball(BigInteger.ZERO, BigInteger.ZERO, 0, Double.POSITIVE_INFINITY, bits);
    }
    int excess =
        Math.max(
            Math.max(re.bitLength(), im.bitLength()) - bits,
            Math.getExponent(radius) - RADIUS_BITS);
    return excess <= 0
        ? new Ball(re, im, exponent, radius * UP, bits)
        : new Ball(
            re.shiftRight(excess),
            im.shiftRight(excess),
            exponent + excess,
            (Math.scalb(radius, -excess) + CUT) * UP,
            bits);
  }
}
