package dev.locus.recovery.internal.evaluation;

import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.api.roots.DecimalComplex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A complex number (re + i·im)·2^exponent whose larger part has at most {@code bits} bits. A result
 * has the larger precision of its operands. The shared binary exponent makes it many times faster
 * than a pair of decimals at the few hundred bits that most roots need.
 */
public final class BigComplex {
  private static final double LOG10_OF_2 = Math.log10(2);

  public static final BigComplex ZERO = new BigComplex(BigInteger.ZERO, BigInteger.ZERO, 0, 1);
  public static final BigComplex ONE = new BigComplex(BigInteger.ONE, BigInteger.ZERO, 0, 1);

  private final BigInteger re;
  private final BigInteger im;
  private final int exponent;
  private final int bits;

  private BigComplex(BigInteger re, BigInteger im, int exponent, int bits) {
    int excess = Math.max(0, Math.max(re.bitLength(), im.bitLength()) - bits);
    this.re = re.shiftRight(excess);
    this.im = im.shiftRight(excess);
    this.exponent = re.signum() == 0 && im.signum() == 0 ? 0 : exponent + excess;
    this.bits = bits;
  }

  public static BigComplex of(GaussianRational z, int bits) {
    return of(z.re(), bits).plus(of(z.im(), bits).timesI());
  }

  /** Takes a finite number. */
  public static BigComplex of(Complex z, int bits) {
    return of(z.re(), bits).plus(of(z.im(), bits).timesI());
  }

  public static BigComplex of(DecimalComplex z, int bits) {
    return of(z.re(), bits).plus(of(z.im(), bits).timesI());
  }

  /** The bits that hold this many decimal digits. */
  public static int bitsFor(int digits) {
    return (int) Math.ceil(digits / LOG10_OF_2);
  }

  public int bits() {
    return bits;
  }

  public BigComplex withBits(int precision) {
    return new BigComplex(re, im, exponent, precision);
  }

  public BigComplex plus(BigComplex other) {
    int precision = Math.max(bits, other.bits);
    if (other.isZero() || (!isZero() && top() - other.top() > precision + 2)) {
      return withBits(precision);
    }
    if (isZero() || other.top() - top() > precision + 2) {
      return other.withBits(precision);
    }
    int low = Math.min(exponent, other.exponent);
    return new BigComplex(
        re.shiftLeft(exponent - low).add(other.re.shiftLeft(other.exponent - low)),
        im.shiftLeft(exponent - low).add(other.im.shiftLeft(other.exponent - low)),
        low,
        precision);
  }

  public BigComplex minus(BigComplex other) {
    return plus(new BigComplex(other.re.negate(), other.im.negate(), other.exponent, other.bits));
  }

  public BigComplex times(BigComplex other) {
    return new BigComplex(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        exponent + other.exponent,
        Math.max(bits, other.bits));
  }

  /** The quotient by a number that is not zero. */
  public BigComplex dividedBy(BigComplex other) {
    int precision = Math.max(bits, other.bits);
    int shift = precision + 2 + other.length() - length();
    BigInteger norm = other.re.multiply(other.re).add(other.im.multiply(other.im));
    return new BigComplex(
        re.multiply(other.re).add(im.multiply(other.im)).shiftLeft(shift).divide(norm),
        im.multiply(other.re).subtract(re.multiply(other.im)).shiftLeft(shift).divide(norm),
        exponent - other.exponent - shift,
        precision);
  }

  /** This number times a power of two. */
  public BigComplex scaled(int power) {
    return new BigComplex(re, im, exponent + power, bits);
  }

  public BigComplex realPart() {
    return new BigComplex(re, BigInteger.ZERO, exponent, bits);
  }

  /** This number less its real part. */
  public BigComplex imaginaryPart() {
    return new BigComplex(BigInteger.ZERO, im, exponent, bits);
  }

  /** This number without a real or imaginary part below 2^level. */
  public BigComplex chopped(double level) {
    return new BigComplex(
        re.bitLength() + exponent < level ? BigInteger.ZERO : re,
        im.bitLength() + exponent < level ? BigInteger.ZERO : im,
        exponent,
        bits);
  }

  public boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** The binary logarithm of the modulus, which does not overflow; −∞ for zero. */
  public double log2() {
    int shift = Math.max(0, length() - 60);
    double x = (double) re.shiftRight(shift).longValue();
    double y = (double) im.shiftRight(shift).longValue();
    return Math.log10(x * x + y * y) / (2 * LOG10_OF_2) + shift + exponent;
  }

  public Complex toComplex() {
    int shift = Math.max(0, length() - 200);
    return new Complex(
        Math.scalb(re.shiftRight(shift).doubleValue(), exponent + shift),
        Math.scalb(im.shiftRight(shift).doubleValue(), exponent + shift));
  }

  /** Each part rounded to a number of significant digits. */
  public DecimalComplex toDecimal(int digits) {
    return new DecimalComplex(decimal(re, digits), decimal(im, digits));
  }

  private BigDecimal decimal(BigInteger part, int digits) {
    int scale = digits + 6 - (int) Math.floor((part.bitLength() + exponent) * LOG10_OF_2);
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    BigInteger unscaled =
        scale >= 0
            ? part.multiply(power).shiftLeft(exponent)
            : part.shiftLeft(exponent).divide(power);
    return new BigDecimal(unscaled, scale, new MathContext(digits));
  }

  private static BigComplex of(Rational x, int bits) {
    BigComplex numerator = new BigComplex(x.numerator(), BigInteger.ZERO, 0, bits);
    return x.isInteger()
        ? numerator
        : numerator.dividedBy(new BigComplex(x.denominator(), BigInteger.ZERO, 0, bits));
  }

  private static BigComplex of(BigDecimal x, int bits) {
    BigComplex unscaled = new BigComplex(x.unscaledValue(), BigInteger.ZERO, 0, bits);
    BigComplex power =
        new BigComplex(BigInteger.TEN.pow(Math.abs(x.scale())), BigInteger.ZERO, 0, bits);
    return x.scale() > 0 ? unscaled.dividedBy(power) : unscaled.times(power);
  }

  private static BigComplex of(double x, int bits) {
    int exponent = Math.getExponent(x) - 52;
    return new BigComplex(
        BigInteger.valueOf((long) Math.scalb(x, -exponent)), BigInteger.ZERO, exponent, bits);
  }

  private BigComplex timesI() {
    return new BigComplex(im.negate(), re, exponent, bits);
  }

  private int length() {
    return Math.max(re.bitLength(), im.bitLength());
  }

  private int top() {
    return length() + exponent;
  }
}
