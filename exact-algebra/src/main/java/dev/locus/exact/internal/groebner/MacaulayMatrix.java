package dev.locus.exact.internal.groebner;

import java.util.List;
import java.util.stream.Stream;

/**
 * The pattern of one matrix of {@link F4}: multiples of known polynomials as rows, and terms in
 * decreasing order as columns. The coefficients are given separately, so it serves many primes.
 *
 * @param width the number of columns
 * @param reducers monic rows with distinct first columns
 * @param targets the rows to reduce
 * @param tailsOnly whether each target keeps its first entry
 */
record MacaulayMatrix(int width, List<Row> reducers, List<Row> targets, boolean tailsOnly) {
  /** The coefficients of the polynomial with an index, put in these columns. */
  static final class Row {
    final int polynomial;
    final int[] columns;

    Row(int polynomial, int[] columns) {
      this.polynomial = polynomial;
      this.columns = columns;
    }
  }

  long entries() {
    return Stream.concat(reducers.stream(), targets.stream())
        .mapToLong(row -> row.columns.length)
        .sum();
  }
}
