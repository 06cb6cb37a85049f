package dev.locus.exact.internal.ring;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Rational;
import java.math.BigInteger;

/**
 * The integers modulo a prime below 2³¹, as the residues 0 to p − 1.
 *
 * @param prime the characteristic
 */
public record PrimeField(long prime) implements Field<Long> {
  public PrimeField {
    if (prime < 2 || prime > Integer.MAX_VALUE || !BigInteger.valueOf(prime).isProbablePrime(64)) {
      throw new BadInputException("the characteristic must be a prime below 2^31, not " + prime);
    }
  }

  @Override
  public Long zero() {
    return 0L;
  }

  @Override
  public Long one() {
    return 1L;
  }

  @Override
  public Long add(Long a, Long b) {
    return (a + b) % prime;
  }

  @Override
  public Long negate(Long a) {
    return (prime - a) % prime;
  }

  @Override
  public Long multiply(Long a, Long b) {
    return a * b % prime;
  }

  @Override
  public Long inverse(Long a) {
    return Residues.inverse(a, prime);
  }

  @Override
  public Long valueOf(Rational fraction) {
    return Residues.of(fraction, prime);
  }
}
