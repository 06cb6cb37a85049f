package dev.locus.exact.internal.free;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.ring.Field;
import java.math.BigInteger;

/**
 * Q, with machine arithmetic for fractions whose parts fit in 31 bits. Nearly all coefficients of
 * matrix formulas do, and the gcds of {@link Rational} would take most of a proof's time.
 */
public enum ShortFractions implements Field<Rational> {
  FIELD;

  @Override
  public Rational zero() {
    return Rational.ZERO;
  }

  @Override
  public Rational one() {
    return Rational.ONE;
  }

  @Override
  public boolean isZero(Rational a) {
    return a.isZero();
  }

  @Override
  public Rational add(Rational a, Rational b) {
    return isShort(a) && isShort(b)
        ? of(above(a) * below(b) + above(b) * below(a), below(a) * below(b))
        : a.plus(b);
  }

  @Override
  public Rational negate(Rational a) {
    return a.negate();
  }

  @Override
  public Rational multiply(Rational a, Rational b) {
    return isShort(a) && isShort(b) ? of(above(a) * above(b), below(a) * below(b)) : a.times(b);
  }

  @Override
  public Rational inverse(Rational a) {
    return a.inverse();
  }

  @Override
  public Rational valueOf(Rational fraction) {
    return fraction;
  }

  /** The quotient by a positive denominator, reduced. */
  static Rational of(long numerator, long denominator) {
    long gcd = denominator;
    for (long rest = gcd == 1 ? 0 : Math.abs(numerator) % gcd; rest != 0; ) {
      long next = gcd % rest;
      gcd = rest;
      rest = next;
    }
    return Rational.inLowestTerms(
        BigInteger.valueOf(numerator / gcd), BigInteger.valueOf(denominator / gcd));
  }

  private static boolean isShort(Rational a) {
    return a.numerator().bitLength() < Integer.SIZE && a.denominator().bitLength() < Integer.SIZE;
  }

  private static long above(Rational a) {
    return a.numerator().intValue();
  }

  private static long below(Rational a) {
    return a.denominator().intValue();
  }
}
