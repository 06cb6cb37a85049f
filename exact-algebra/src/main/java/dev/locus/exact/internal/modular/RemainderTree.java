package dev.locus.exact.internal.modular;

import dev.locus.exact.internal.integer.Words;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Chinese remaindering of many numbers over the same primes, by a tree of products. */
public final class RemainderTree {
  /** The primes in a leaf, which sums their terms in 64-bit words without overflow. */
  private static final int GROUP = 1 << (62 - Integer.SIZE - WordPrime.MAX_BITS);

  private final List<WordPrime> primes;

  /** For each prime, the inverse of the product of all others. */
  private final double[] weights;

  /** For each prime, the product of the others in its leaf, in words of 32 bits. */
  private final long[][] cofactors;

  private final Node root;

  /** The primes from {@code from} to {@code to - 1}, with two halves unless it is a leaf. */
  private record Node(int from, int to, BigInteger product, List<Node> halves) {}

  public RemainderTree(List<WordPrime> primes) {
    this.primes = List.copyOf(primes);
    this.weights = new double[primes.size()];
    this.cofactors = new long[primes.size()][];
    this.root = node(0, primes.size());
    weigh(root, BigInteger.ONE);
  }

  /** The product of the primes. */
  public BigInteger modulus() {
    return root.product();
  }

  /** The integer of least size that has the given residue modulo each prime, by its index. */
  public BigInteger lift(IntToDoubleFunction residue) {
    BigInteger value = sum(root, residue).mod(modulus());
    return value.shiftLeft(1).compareTo(modulus()) > 0 ? value.subtract(modulus()) : value;
  }

  private BigInteger sum(Node node, IntToDoubleFunction residue) {
    if (!node.halves().isEmpty()) {
      Node first = node.halves().get(0);
      Node second = node.halves().get(1);
      return sum(first, residue)
          .multiply(second.product())
          .add(sum(second, residue).multiply(first.product()));
    }
    long[] words = new long[cofactors[node.from()].length];
    for (int k = node.from(); k < node.to(); k++) {
      long factor = (long) primes.get(k).times(residue.applyAsDouble(k), weights[k]);
      long[] cofactor = cofactors[k];
      for (int w = 0; w < words.length; w++) {
        words[w] += factor * cofactor[w];
      }
    }
    return Words.join(words);
  }

  private Node node(int from, int to) {
    if (to - from <= GROUP) {
      return new Node(
          from,
          to,
          primes.subList(from, to).stream()
              .map(prime -> BigInteger.valueOf(prime.value()))
              .reduce(BigInteger.ONE, BigInteger::multiply),
          List.of());
    }
    Node first = node(from, (from + to) / 2);
    Node second = node(first.to(), to);
    return new Node(from, to, first.product().multiply(second.product()), List.of(first, second));
  }

  /**
   * Sets weights and cofactors, given the product of the primes outside a node modulo those inside.
   */
  private void weigh(Node node, BigInteger outside) {
    for (int half = 0; half < node.halves().size(); half++) {
      Node child = node.halves().get(half);
      weigh(child, outside.multiply(node.halves().get(1 - half).product()).mod(child.product()));
    }
    for (int k = node.from(); k < node.to() && node.halves().isEmpty(); k++) {
      WordPrime prime = primes.get(k);
      BigInteger others = node.product().divide(BigInteger.valueOf(prime.value()));
      cofactors[k] = Words.split(others, Words.needed(node.product().bitLength()));
      weights[k] = prime.inverse(prime.times(prime.of(outside), prime.of(others)));
    }
  }
}
