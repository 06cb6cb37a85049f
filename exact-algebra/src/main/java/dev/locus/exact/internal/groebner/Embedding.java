package dev.locus.exact.internal.groebner;

import dev.locus.api.math.GaussianRational;
import dev.locus.exact.internal.ring.PrimeField;
import dev.locus.exact.internal.ring.Residues;
import java.util.stream.LongStream;

/**
 * A map from Q, or from Q(i), to the integers modulo a prime.
 *
 * @param prime below 2³¹
 * @param unit the image of i, a square root of −1; 0 for Q
 */
record Embedding(long prime, long unit) {
  /** The map from Q(i), for a prime that is 1 modulo 4. */
  static Embedding gaussian(long prime) {
    PrimeField field = new PrimeField(prime);
    return new Embedding(
        prime,
        LongStream.range(2, prime)
            .map(a -> field.power(a, (int) (prime / 4)))
            .filter(root -> root * root % prime == prime - 1)
            .findFirst()
            .orElseThrow());
  }

  /** The map that takes i to the other square root. */
  Embedding conjugate() {
    return new Embedding(prime, (prime - unit) % prime);
  }

  /** Whether the number has an image. */
  boolean accepts(GaussianRational number) {
    return Residues.of(number.re().denominator(), prime) != 0
        && Residues.of(number.im().denominator(), prime) != 0;
  }

  long image(GaussianRational number) {
    long re = Residues.of(number.re(), prime);
    return number.isReal() ? re : (re + unit * Residues.of(number.im(), prime)) % prime;
  }

  /**
   * The residues of the real parts and then of the imaginary ones, from the images under both maps.
   */
  int[] parts(int[] images, int[] conjugateImages) {
    long half = Residues.inverse(2, prime);
    long halfOverUnit = Residues.inverse(2 * unit % prime, prime);
    int[] parts = new int[2 * images.length];
    for (int k = 0; k < images.length; k++) {
      parts[k] = (int) (((long) images[k] + conjugateImages[k]) % prime * half % prime);
      parts[images.length + k] =
          (int) ((prime + images[k] - conjugateImages[k]) % prime * halfOverUnit % prime);
    }
    return parts;
  }
}
