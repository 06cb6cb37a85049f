package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Numbers the terms that occur, so that a known product costs one look-up and no allocation. */
final class TermTable {
  private final int variables;
  private final int[] weights;
  private final int[] scratch;
  private final List<Monomial> terms = new ArrayList<>();
  private int[] exponents;

  /** Linear in the exponents, so that the hash of a product is a sum. */
  private int[] hashes = new int[64];

  /**
   * Bit k says that an exponent passes a threshold: a divisor has no bit that its multiple lacks.
   */
  private long[] masks = new long[64];

  /** Open addressing; each slot holds a number plus one. */
  private int[] slots = new int[128];

  TermTable(int variables) {
    this.variables = variables;
    this.weights = new SplittableRandom(1).ints(variables).toArray();
    this.scratch = new int[variables];
    this.exponents = new int[64 * variables];
  }

  int size() {
    return terms.size();
  }

  Monomial term(int id) {
    return terms.get(id);
  }

  int id(Monomial term) {
    int hash = 0;
    for (int i = 0; i < variables; i++) {
      scratch[i] = term.exponent(i);
      hash += weights[i] * scratch[i];
    }
    return find(hash);
  }

  /** The terms of a polynomial after the multiplication that turns its first into {@code lead}. */
  int[] shifted(int[] support, int lead) {
    int[] shift = new int[variables];
    Arrays.setAll(
        shift, i -> exponents[lead * variables + i] - exponents[support[0] * variables + i]);
    int shiftHash = hashes[lead] - hashes[support[0]];
    int[] products = new int[support.length];
    for (int k = 0; k < support.length; k++) {
      int from = support[k] * variables;
      for (int i = 0; i < variables; i++) {
        scratch[i] = exponents[from + i] + shift[i];
      }
      products[k] = find(hashes[support[k]] + shiftHash);
    }
    return products;
  }

  boolean divides(int divisor, int multiple) {
    return (masks[divisor] & ~masks[multiple]) == 0
        && terms.get(divisor).divides(terms.get(multiple));
  }

  private int find(int hash) {
    int slot = firstSlot(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int id = slots[slot] - 1;
      if (hashes[id] == hash
          && Arrays.equals(
              exponents, id * variables, (id + 1) * variables, scratch, 0, variables)) {
        return id;
      }
    }
    int id = terms.size();
    terms.add(Memory.requireDegree(Monomial.of(scratch)));
    System.arraycopy(scratch, 0, exponents, id * variables, variables);
    hashes[id] = hash;
    for (int bit = 0; bit < Long.SIZE && variables > 0; bit++) {
      masks[id] |= scratch[bit % variables] > bit / variables ? 1L << bit : 0;
    }
    slots[slot] = id + 1;
    if (terms.size() == hashes.length) {
      grow();
    }
    return id;
  }

  private int firstSlot(int hash) {
    return (hash ^ (hash >>> 15)) & (slots.length - 1);
  }

  private void grow() {
    int capacity = 2 * hashes.length;
    Memory.require(
        capacity * (100.0 + 8 * variables), "the terms of the Gröbner basis computation");
    exponents = Arrays.copyOf(exponents, Math.multiplyExact(capacity, variables));
    hashes = Arrays.copyOf(hashes, capacity);
    masks = Arrays.copyOf(masks, capacity);
    slots = new int[2 * capacity];
    for (int id = 0; id < terms.size(); id++) {
      int slot = firstSlot(hashes[id]);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = id + 1;
    }
  }
}
