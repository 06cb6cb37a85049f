package dev.locus.exact.internal.groebner;

import dev.locus.exact.internal.ring.Residues;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Combines residues modulo a fixed list of primes below 2³¹, by halves. It serves many threads. */
public final class ChineseRemainders {
  private final List<Long> primes;

  /**
   * A binary tree of products: node 1 is that of all primes, and node k has 2k and 2k + 1 below.
   */
  private final BigInteger[] products;

  /** For each prime, the inverse of the product of the others. */
  private final long[] inverses;

  /** Takes at least one prime. */
  public ChineseRemainders(List<Long> primes) {
    this.primes = List.copyOf(primes);
    int count = primes.size();
    products = new BigInteger[2 * count];
    for (int k = 2 * count - 1; k > 0; k--) {
      products[k] =
          k >= count
              ? BigInteger.valueOf(primes.get(k - count))
              : products[2 * k].multiply(products[2 * k + 1]);
    }
    inverses =
        primes.stream()
            .mapToLong(
                prime ->
                    Residues.inverse(
                        modulus().mod(BigInteger.valueOf(prime * prime)).longValue() / prime,
                        prime))
            .toArray();
  }

  public BigInteger modulus() {
    return products[1];
  }

  /** The integer of least absolute value with these residues, given by the index of their prime. */
  public BigInteger symmetric(IntUnaryOperator residue) {
    BigInteger value = sum(1, residue).mod(modulus());
    return value.shiftLeft(1).compareTo(modulus()) > 0 ? value.subtract(modulus()) : value;
  }

  private BigInteger sum(int node, IntUnaryOperator residue) {
    int leaf = node - primes.size();
    if (leaf >= 0) {
      return BigInteger.valueOf(residue.applyAsInt(leaf) * inverses[leaf] % primes.get(leaf));
    }
    return sum(2 * node, residue)
        .multiply(products[2 * node + 1])
        .add(sum(2 * node + 1, residue).multiply(products[2 * node]));
  }
}
