package dev.locus.exact.internal.free;

import dev.locus.api.math.Rational;
import dev.locus.exact.internal.free.MacaulayMatrix.Row;
import dev.locus.exact.internal.ring.Residues;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;

/** A matrix over Q modulo a prime below 2³¹: the sparse kernel of {@link ModularElimination}. */
final class ModularImage {
  /** Rows are reduced this many at a time, so that a column's entries fill one cache line. */
  static final int LANES = 8;

  /** A sum of the rows from {@code from} up to {@code to}, with weights drawn from the seed. */
  record Combination(int from, int to, long seed) {}

  private final MacaulayMatrix<Rational> matrix;
  private final long prime;
  private final long square;

  /** 2⁶⁴ divided by the prime, for Barrett's reduction. */
  private final long reciprocal;

  /** The coefficients of each of the matrix's rules. */
  private final int[][] residues;

  /** Work arrays that are zero throughout, for the threads to take and return. */
  private final Queue<long[]> spare;

  /**
   * The image modulo a prime. All images of a matrix can share their spare work arrays.
   *
   * @throws ArithmeticException if the prime divides a denominator
   */
  ModularImage(MacaulayMatrix<Rational> matrix, long prime, Queue<long[]> spare) {
    this.matrix = matrix;
    this.prime = prime;
    this.square = prime * prime;
    this.reciprocal = Long.divideUnsigned(-1, prime);
    this.spare = spare;
    this.residues =
        matrix.rules().stream()
            .map(rule -> residues(rule.polynomial().coefficients(), prime))
            .toArray(int[][]::new);
  }

  /** The fractions modulo the prime, with one modular inverse for all their denominators. */
  static int[] residues(List<Rational> fractions, long prime) {
    int[] residues = new int[fractions.size()];
    long[] denominators = new long[residues.length];
    long product = 1;
    for (int i = 0; i < residues.length; i++) {
      residues[i] = (int) (Residues.of(fractions.get(i).numerator(), prime) * product % prime);
      denominators[i] = Residues.of(fractions.get(i).denominator(), prime);
      product = product * denominators[i] % prime;
    }
    long inverse = Residues.inverse(product, prime);
    for (int i = residues.length - 1; i >= 0; i--) {
      residues[i] = (int) (residues[i] * inverse % prime);
      inverse = inverse * denominators[i] % prime;
    }
    return residues;
  }

  /**
   * What the reducers leave of at most {@link #LANES} combinations, as dense vectors over the free
   * columns with entries from 0 to p².
   */
  long[][] reduce(List<Combination> combinations) {
    long[] dense = spare.poll();
    if (dense == null) {
      dense = new long[Math.multiplyExact(matrix.columns(), LANES)];
    }
    long[] touched = new long[(matrix.columns() + Long.SIZE - 1) / Long.SIZE];
    for (int lane = 0; lane < combinations.size(); lane++) {
      load(combinations.get(lane), lane, dense, touched);
    }
    List<Row<Rational>> reducers = matrix.reducers();
    long[][] left = new long[combinations.size()][matrix.columns() - reducers.size()];
    for (int block = 0; block < touched.length; block++) {
      while (touched[block] != 0) {
        int column = block * Long.SIZE + Long.numberOfTrailingZeros(touched[block]);
        touched[block] &= touched[block] - 1;
        if (column < reducers.size()) {
          eliminate(reducers.get(column), dense, touched);
        } else {
          for (int lane = 0; lane < left.length; lane++) {
            left[lane][column - reducers.size()] = dense[column * LANES + lane];
          }
        }
        for (int lane = 0; lane < LANES; lane++) {
          dense[column * LANES + lane] = 0;
        }
      }
    }
    spare.add(dense);
    return left;
  }

  private void load(Combination combination, int lane, long[] dense, long[] touched) {
    SplittableRandom weights = new SplittableRandom(combination.seed());
    for (Row<Rational> row : matrix.rows().subList(combination.from(), combination.to())) {
      long weight = weights.nextLong(1, 1 << 30);
      int[] values = residues[row.ruleIndex];
      for (int i = 0; i < values.length; i++) {
        int column = row.columns[i];
        touched[column >> 6] |= 1L << column;
        dense[column * LANES + lane] = wrap(dense[column * LANES + lane] - weight * values[i]);
      }
    }
  }

  /** Subtracts from each lane the multiple of the reducer that clears its leading column. */
  private void eliminate(Row<Rational> reducer, long[] dense, long[] touched) {
    int[] columns = reducer.columns;
    int[] values = residues[reducer.ruleIndex];
    int lead = columns[0] * LANES;
    long m0 = residue(dense[lead]);
    long m1 = residue(dense[lead + 1]);
    long m2 = residue(dense[lead + 2]);
    long m3 = residue(dense[lead + 3]);
    long m4 = residue(dense[lead + 4]);
    long m5 = residue(dense[lead + 5]);
    long m6 = residue(dense[lead + 6]);
    long m7 = residue(dense[lead + 7]);
    if ((m0 | m1 | m2 | m3 | m4 | m5 | m6 | m7) == 0) {
      return;
    }
    for (int i = 1; i < columns.length; i++) {
      int column = columns[i];
      long value = values[i];
      int at = column * LANES;
      touched[column >> 6] |= 1L << column;
      dense[at] = wrap(dense[at] - m0 * value);
      dense[at + 1] = wrap(dense[at + 1] - m1 * value);
      dense[at + 2] = wrap(dense[at + 2] - m2 * value);
      dense[at + 3] = wrap(dense[at + 3] - m3 * value);
      dense[at + 4] = wrap(dense[at + 4] - m4 * value);
      dense[at + 5] = wrap(dense[at + 5] - m5 * value);
      dense[at + 6] = wrap(dense[at + 6] - m6 * value);
      dense[at + 7] = wrap(dense[at + 7] - m7 * value);
    }
  }

  /** The residue of a number from 0 to p², without a division. */
  private long residue(long value) {
    long excess = value - Math.multiplyHigh(value, reciprocal) * prime - prime;
    return excess + (excess >> 63 & prime);
  }

  /** Brings a difference back into 0 to p², without a branch or a division. */
  private long wrap(long difference) {
    return difference + (difference >> 63 & square);
  }
}
