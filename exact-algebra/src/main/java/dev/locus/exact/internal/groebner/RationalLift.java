package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.ring.Residues;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a list of fractions from its residues modulo more and more primes. */
final class RationalLift {
  /** A fraction is believed when the modulus has this many bits more than it needs. */
  private static final int MARGIN = 34;

  private final int length;
  private final List<Long> primes = new ArrayList<>();
  private final List<int[]> residues = new ArrayList<>();
  private final List<Rational> found = new ArrayList<>();

  /** Neighbours mostly share a denominator, and knowing it spares the Euclidean algorithm. */
  private BigInteger denominator = BigInteger.ONE;

  RationalLift(int length) {
    this.length = length;
  }

  int primes() {
    return primes.size();
  }

  void add(long prime, int[] images) {
    primes.add(prime);
    residues.add(images);
    Memory.require(primes.size() * 12.0 * length, "the exact coefficients");
  }

  /** The fractions, if the primes so far determine them all. */
  Optional<List<Rational>> reconstruct(Context context) {
    if (primes.isEmpty()) {
      return Optional.empty();
    }
    ChineseRemainders remainders = new ChineseRemainders(primes);
    while (found.size() < length) {
      context.checkpoint();
      Optional<Rational> fraction =
          fraction(remainders.symmetric(j -> residues.get(j)[found.size()]), remainders.modulus());
      if (fraction.isEmpty()) {
        return Optional.empty();
      }
      found.add(fraction.get());
    }
    return Optional.of(found);
  }

  private Optional<Rational> fraction(BigInteger residue, BigInteger modulus) {
    BigInteger scaled = residue.multiply(denominator).mod(modulus);
    BigInteger numerator =
        scaled.shiftLeft(1).compareTo(modulus) > 0 ? scaled.subtract(modulus) : scaled;
    if (numerator.bitLength() + MARGIN < modulus.bitLength()) {
      return Optional.of(Rational.of(numerator, denominator));
    }
    Optional<Rational> fraction =
        Residues.reconstruct(residue, modulus)
            .filter(
                f ->
                    f.numerator().bitLength() + f.denominator().bitLength() + MARGIN
                        < modulus.bitLength());
    fraction
        .map(Rational::denominator)
        .ifPresent(
            own -> {
              BigInteger common = denominator.divide(denominator.gcd(own)).multiply(own);
              denominator = common.bitLength() <= own.bitLength() * 5 / 4 + 64 ? common : own;
            });
    return fraction;
  }
}
