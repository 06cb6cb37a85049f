package dev.locus.exact.internal.ring;

import dev.locus.api.math.Rational;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.LongStream;

/** The way from Q to the integers modulo word-sized primes, and back. */
public final class Residues {
  private Residues() {}

  /** The primes below the bound, largest first. */
  public static LongStream primesBelow(long bound) {
    return LongStream.iterate(bound - 1, n -> n >= 2, n -> n - 1).filter(Residues::isPrime);
  }

  /**
   * The inverse of a residue from 0 to p − 1.
   *
   * @throws ArithmeticException for zero
   */
  public static long inverse(long residue, long prime) {
    if (residue == 0) {
      throw new ArithmeticException("division by zero modulo " + prime);
    }
    long r0 = prime;
    long r1 = residue;
    long t0 = 0;
    long t1 = 1;
    while (r1 != 0) {
      long quotient = r0 / r1;
      long r2 = r0 - quotient * r1;
      long t2 = t0 - quotient * t1;
      r0 = r1;
      r1 = r2;
      t0 = t1;
      t1 = t2;
    }
    return Math.floorMod(t0, prime);
  }

  /** An integer modulo a prime. */
  public static long of(BigInteger integer, long prime) {
    return integer.bitLength() < Long.SIZE
        ? Math.floorMod(integer.longValue(), prime)
        : integer.mod(BigInteger.valueOf(prime)).longValue();
  }

  /**
   * A fraction modulo a prime below 2³¹.
   *
   * @throws ArithmeticException if the prime divides its denominator
   */
  public static long of(Rational fraction, long prime) {
    return of(fraction.numerator(), prime)
        * inverse(of(fraction.denominator(), prime), prime)
        % prime;
  }

  /**
   * Chinese remaindering: the number below {@code modulus * prime} that is {@code value} modulo
   * {@code modulus} and {@code residue} modulo a new prime below 2³¹.
   *
   * @param modulusInverse the inverse of {@code modulus} modulo the prime
   */
  public static BigInteger combine(
      BigInteger value, BigInteger modulus, long residue, long prime, long modulusInverse) {
    long step = Math.floorMod(residue - of(value, prime), prime) * modulusInverse % prime;
    return value.add(modulus.multiply(BigInteger.valueOf(step)));
  }

  /**
   * Wang's rational reconstruction: the only fraction with this residue whose numerator and
   * denominator are both at most √(modulus / 2), if there is one.
   */
  public static Optional<Rational> reconstruct(BigInteger residue, BigInteger modulus) {
    BigInteger bound = modulus.shiftRight(1).sqrt();
    BigInteger r0 = modulus;
    BigInteger r1 = residue.mod(modulus);
    BigInteger t0 = BigInteger.ZERO;
    BigInteger t1 = BigInteger.ONE;
    while (r1.compareTo(bound) > 0) {
      BigInteger[] division = r0.divideAndRemainder(r1);
      BigInteger t2 = t0.subtract(division[0].multiply(t1));
      r0 = r1;
      r1 = division[1];
      t0 = t1;
      t1 = t2;
    }
    if (t1.abs().compareTo(bound) > 0 || !r1.gcd(t1).equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    return Optional.of(Rational.inLowestTerms(t1.signum() < 0 ? r1.negate() : r1, t1.abs()));
  }

  private static boolean isPrime(long n) {
    for (long divisor = 2; divisor * divisor <= n; divisor += divisor == 2 ? 1 : 2) {
      if (n % divisor == 0) {
        return false;
      }
    }
    return true;
  }
}
