package dev.locus.api.math;

import dev.locus.api.BadInputException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact fraction, in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational>, Serializable {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /** The largest decimal exponent accepted, so that {@code 1e999999999} fails at once. */
  private static final int MAX_EXPONENT = 100_000;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  public static Rational of(BigInteger integer) {
    return new Rational(integer, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    if (denominator <= 0 || numerator == Long.MIN_VALUE) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    long gcd = denominator;
    for (long rest = Math.abs(numerator) % gcd; rest != 0; ) {
      long next = gcd % rest;
      gcd = rest;
      rest = next;
    }
    return new Rational(BigInteger.valueOf(numerator / gcd), BigInteger.valueOf(denominator / gcd));
  }

  /**
   * The quotient, reduced.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger gcd = numerator.gcd(denominator);
    BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  /** The exact value of a decimal: 0.1 is 1/10. */
  public static Rational of(BigDecimal decimal) {
    if (Math.abs((long) decimal.precision() - decimal.scale()) > MAX_EXPONENT) {
      throw new BadInputException(
          "the exponent of " + decimal + " is beyond the limit of " + MAX_EXPONENT);
    }
    return decimal.scale() <= 0
        ? of(decimal.toBigIntegerExact())
        : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /**
   * A fraction that the caller knows to be in lowest terms, with a positive denominator. This skips
   * the gcd, which for long numbers costs more than all else.
   */
  public static Rational inLowestTerms(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() <= 0) {
      throw new IllegalArgumentException("the denominator " + denominator + " is not positive");
    }
    return new Rational(numerator, denominator);
  }

  /** Reads an integer, a decimal or a quotient of two: {@code -3}, {@code 2.5e-3}, {@code 1/3}. */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    try {
      return slash < 0
          ? of(new BigDecimal(text.strip()))
          : of(new BigDecimal(text.substring(0, slash).strip()))
              .dividedBy(of(new BigDecimal(text.substring(slash + 1).strip())));
    } catch (NumberFormatException | ArithmeticException e) {
      throw new BadInputException("'" + text + "' is not a rational number", e);
    }
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public Rational plus(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.add(other.numerator));
    }
    if (isShort() && other.isShort()) {
      return of(
          numerator.longValue() * other.denominator.longValue()
              + other.numerator.longValue() * denominator.longValue(),
          denominator.longValue() * other.denominator.longValue());
    }
    // Knuth 4.5.1: only the denominators' common factor can cancel.
    BigInteger common = denominator.gcd(other.denominator);
    BigInteger mine = denominator.divide(common);
    BigInteger sum =
        numerator.multiply(other.denominator.divide(common)).add(other.numerator.multiply(mine));
    BigInteger cancels = sum.gcd(common);
    return new Rational(sum.divide(cancels), mine.multiply(other.denominator.divide(cancels)));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.multiply(other.numerator));
    }
    if (isShort() && other.isShort()) {
      return of(
          numerator.longValue() * other.numerator.longValue(),
          denominator.longValue() * other.denominator.longValue());
    }
    BigInteger first = numerator.gcd(other.denominator);
    BigInteger second = other.numerator.gcd(denominator);
    return new Rational(
        numerator.divide(first).multiply(other.numerator.divide(second)),
        denominator.divide(second).multiply(other.denominator.divide(first)));
  }

  /** Whether sums and products of such fractions fit a long, whose gcd is far cheaper. */
  private boolean isShort() {
    return numerator.bitLength() < Integer.SIZE && denominator.bitLength() < Integer.SIZE;
  }

  public Rational dividedBy(Rational other) {
    return times(other.inverse());
  }

  /**
   * The reciprocal.
   *
   * @throws ArithmeticException for zero
   */
  public Rational inverse() {
    if (isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** The value rounded to a decimal. */
  public BigDecimal toBigDecimal(MathContext precision) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), precision);
  }

  /** The nearest double, however long numerator and denominator are. */
  public double doubleValue() {
    int shift = 64 - numerator.bitLength() + denominator.bitLength();
    BigInteger[] parts =
        numerator
            .abs()
            .shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
    // The low bit stands for the remainder, so that a tie is rounded only when it is one.
    BigInteger quotient = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    return signum() * Math.scalb(quotient.doubleValue(), -shift);
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** {@code -3} or {@code 3/2}. */
  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
