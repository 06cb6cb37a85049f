package dev.locus.behaviours.internal.conditions;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.ring.Residues;
import java.math.BigInteger;
import java.util.List;

/**
 * An exact sum of products of fractions. It is not kept in lowest terms: a test for zero needs none
 * of the gcds that would take most of the time.
 */
public final class Residual {
  private static final int LONG_BITS = 4096;

  private BigInteger numerator = BigInteger.ZERO;
  private BigInteger denominator = BigInteger.ONE;

  void addProduct(Rational a, Rational b) {
    if (a.isZero() || b.isZero()) {
      return;
    }
    BigInteger top = times(a.numerator(), b.numerator());
    BigInteger bottom = times(a.denominator(), b.denominator());
    if (bottom.equals(denominator)) {
      numerator = numerator.add(top);
    } else {
      // Only long sums need the least common denominator, to keep from growing with each term.
      BigInteger common =
          denominator.bitLength() > LONG_BITS + 4 * bottom.bitLength()
              ? denominator.gcd(bottom)
              : BigInteger.ONE;
      BigInteger extra = over(bottom, common);
      numerator = times(numerator, extra).add(times(top, over(denominator, common)));
      denominator = times(denominator, extra);
    }
  }

  /** Whether it is zero in Q, or modulo a characteristic that does not divide any denominator. */
  boolean isZero(long characteristic) {
    return characteristic == 0
        ? numerator.signum() == 0
        : Residues.of(numerator, characteristic) == 0;
  }

  public Rational exact() {
    return Rational.of(numerator, denominator);
  }

  /** The product with a fraction, to a few units in the last place. */
  double timesRounded(Rational factor) {
    List<BigInteger> parts =
        List.of(numerator, denominator, factor.numerator(), factor.denominator());
    double mantissa = 1;
    int exponent = 0;
    for (int k = 0; k < parts.size(); k++) {
      int excess = Math.max(0, parts.get(k).bitLength() - 62);
      double leading = (double) parts.get(k).shiftRight(excess).longValue();
      mantissa = k % 2 == 0 ? mantissa * leading : mantissa / leading;
      exponent += k % 2 == 0 ? excess : -excess;
    }
    return Math.scalb(mantissa, exponent);
  }

  private static BigInteger times(BigInteger a, BigInteger b) {
    return a.equals(BigInteger.ONE) ? b : b.equals(BigInteger.ONE) ? a : a.multiply(b);
  }

  private static BigInteger over(BigInteger a, BigInteger b) {
    return b.equals(BigInteger.ONE) ? a : a.divide(b);
  }
}
