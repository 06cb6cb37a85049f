package dev.locus.exact.internal.groebner;

/** A sum of multiples of vectors modulo a prime below 2³¹, which divides only when it is read. */
final class ResidueSum {
  /** Each in [0, p²). */
  private final long[] entries;

  private final long prime;

  ResidueSum(int length, long prime) {
    this.entries = new long[length];
    this.prime = prime;
  }

  /** Adds a multiple of a vector that may be shorter. */
  void add(long factor, int[] vector) {
    long square = prime * prime;
    for (int k = 0; k < vector.length; k++) {
      long sum = entries[k] + factor * vector[k] - square;
      entries[k] = sum + ((sum >> 63) & square);
    }
  }

  void addAt(int place, long residue) {
    long sum = entries[place] + residue - prime * prime;
    entries[place] = sum < 0 ? sum + prime * prime : sum;
  }

  int residue(int place) {
    return (int) (entries[place] % prime);
  }

  int[] residues() {
    int[] residues = new int[entries.length];
    for (int k = 0; k < residues.length; k++) {
      residues[k] = residue(k);
    }
    return residues;
  }
}
