package dev.locus.exact.internal.integer;

import java.math.BigInteger;

/**
 * Repeated division by one positive number, by multiplying with its reciprocal. The JVM has
 * intrinsics for products, but none for quotients.
 */
final class Barrett {
  private final BigInteger divisor;
  private final int bits;
  private final BigInteger reciprocal;

  record Division(BigInteger quotient, BigInteger remainder) {}

  Barrett(BigInteger divisor) {
    this.divisor = divisor;
    this.bits = divisor.bitLength();
    this.reciprocal = BigInteger.ONE.shiftLeft(2 * bits).divide(divisor);
  }

  /** Divides a number from 0 to the square of the divisor. */
  Division divide(BigInteger dividend) {
    BigInteger quotient = dividend.shiftRight(bits - 1).multiply(reciprocal).shiftRight(bits + 1);
    BigInteger remainder = dividend.subtract(quotient.multiply(divisor));
    while (remainder.compareTo(divisor) >= 0) {
      remainder = remainder.subtract(divisor);
      quotient = quotient.add(BigInteger.ONE);
    }
    return new Division(quotient, remainder);
  }
}
