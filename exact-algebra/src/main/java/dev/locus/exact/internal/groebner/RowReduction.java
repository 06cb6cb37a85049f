package dev.locus.exact.internal.groebner;

import dev.locus.api.spi.Context;
import dev.locus.exact.internal.ring.Residues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brings the targets of a {@link MacaulayMatrix} to reduced echelon form modulo a prime below 2³¹.
 */
final class RowReduction {
  /** A monic sparse row. */
  static final class Pivot {
    final int[] columns;
    final int[] values;

    Pivot(int[] columns, int[] values) {
      this.columns = columns;
      this.values = values;
    }
  }

  private final MacaulayMatrix matrix;
  private final long prime;
  private final @Nullable Pivot[] pivots;
  private final long[] dense;
  private final int[] survivors;
  private final BitSet touched = new BitSet();
  private final BitSet needed = new BitSet();
  private final List<MacaulayMatrix.Row> productive = new ArrayList<>();
  private final List<Pivot> results = new ArrayList<>();

  /** Reduces the matrix with the coefficients of these polynomials. */
  RowReduction(MacaulayMatrix matrix, List<int[]> polynomials, long prime, Context context) {
    this.matrix = matrix;
    this.prime = prime;
    this.pivots = new Pivot[matrix.width()];
    this.dense = new long[matrix.width()];
    this.survivors = new int[matrix.width()];
    for (MacaulayMatrix.Row row : matrix.reducers()) {
      pivots[row.columns[0]] = new Pivot(row.columns, polynomials.get(row.polynomial));
    }
    long entries = 0;
    for (MacaulayMatrix.Row row : matrix.targets()) {
      context.checkpoint();
      touched.clear();
      Pivot rest = reduce(row.columns, polynomials.get(row.polynomial), matrix.tailsOnly());
      if (rest.columns.length > 0) {
        needed.or(touched);
        productive.add(row);
        results.add(rest);
        entries += rest.columns.length;
        Memory.require(16.0 * entries, "the new polynomials of the Gröbner basis");
        if (!matrix.tailsOnly()) {
          pivots[rest.columns[0]] = rest;
        }
      }
    }
    if (!matrix.tailsOnly()) {
      substituteBack(context);
    }
  }

  /** The rows that are not zero, in the order of the targets that gave them. */
  List<Pivot> results() {
    return results;
  }

  /** The matrix without the targets that came to zero and the reducers that only they needed. */
  MacaulayMatrix essentialPart() {
    return new MacaulayMatrix(
        matrix.width(),
        matrix.reducers().stream().filter(row -> needed.get(row.columns[0])).toList(),
        productive,
        matrix.tailsOnly());
  }

  /** A row is already reduced by those before it, so going backwards completes the work. */
  private void substituteBack(Context context) {
    for (int k = results.size() - 2; k >= 0; k--) {
      context.checkpoint();
      Pivot reduced = reduce(results.get(k).columns, results.get(k).values, true);
      pivots[reduced.columns[0]] = reduced;
      results.set(k, reduced);
    }
  }

  private Pivot reduce(int[] columns, int[] values, boolean keepFirst) {
    for (int k = 0; k < columns.length; k++) {
      dense[columns[k]] = values[k];
    }
    int count = 0;
    for (int column = columns[0]; column < dense.length; column++) {
      if (dense[column] == 0) {
        continue;
      }
      long value = dense[column] % prime;
      dense[column] = 0;
      Pivot pivot = pivots[column];
      if (value == 0) {
        continue;
      }
      if (pivot == null || (keepFirst && column == columns[0])) {
        dense[column] = value;
        survivors[count++] = column;
      } else {
        touched.set(column);
        subtract(value, pivot.columns, pivot.values);
      }
    }
    return takeMonic(count);
  }

  /** Entries stay in [0, p²), which spares a division for each. */
  private void subtract(long factor, int[] columns, int[] values) {
    long square = prime * prime;
    long[] row = dense;
    for (int k = 1; k < columns.length; k++) {
      long difference = row[columns[k]] - factor * values[k];
      row[columns[k]] = difference + ((difference >> 63) & square);
    }
  }

  private Pivot takeMonic(int count) {
    int[] columns = Arrays.copyOf(survivors, count);
    int[] values = new int[count];
    long scale = count == 0 ? 1 : Residues.inverse(dense[columns[0]], prime);
    for (int k = 0; k < count; k++) {
      values[k] = (int) (dense[columns[k]] * scale % prime);
      dense[columns[k]] = 0;
    }
    return new Pivot(columns, values);
  }
}
