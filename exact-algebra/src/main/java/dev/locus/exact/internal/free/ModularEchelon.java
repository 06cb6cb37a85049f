package dev.locus.exact.internal.free;

import dev.locus.exact.internal.ring.Residues;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row echelon form modulo a prime below 2³¹, over the free columns of a matrix. */
final class ModularEchelon {
  /** A monic sparse row. */
  static final class Pivot {
    final int[] columns;
    final int[] values;

    Pivot(int[] columns, int[] values) {
      this.columns = columns;
      this.values = values;
    }
  }

  private final long prime;
  private final @Nullable Pivot[] pivots;
  private long entries;

  ModularEchelon(long prime, int columns) {
    this.prime = prime;
    this.pivots = new Pivot[columns];
  }

  long prime() {
    return prime;
  }

  long entries() {
    return entries;
  }

  /** The rows, by their leading columns. */
  List<Pivot> rows() {
    return Arrays.stream(pivots).filter(Objects::nonNull).toList();
  }

  /** Adds a monic row whose leading column has none yet. */
  void add(Pivot row) {
    pivots[row.columns[0]] = row;
    entries += row.columns.length;
  }

  /**
   * Clears the pivots' columns in a vector with entries from 0 to p², and leaves residues. Several
   * threads may do so at once.
   *
   * @return the number of entries that are not zero
   */
  int reduce(long[] vector) {
    long square = prime * prime;
    int left = 0;
    for (int column = 0; column < vector.length; column++) {
      if (vector[column] == 0) {
        continue;
      }
      long factor = vector[column] % prime;
      Pivot pivot = pivots[column];
      vector[column] = pivot == null ? factor : 0;
      if (factor != 0 && pivot == null) {
        left++;
      } else if (factor != 0 && pivot != null) {
        int[] columns = pivot.columns;
        int[] values = pivot.values;
        for (int i = 1; i < columns.length; i++) {
          long difference = vector[columns[i]] - factor * values[i];
          vector[columns[i]] = difference + (difference >> 63 & square);
        }
      }
    }
    return left;
  }

  /** Reduces the vector and adds what is left as a row; false if nothing is. */
  boolean insert(long[] vector) {
    int size = reduce(vector);
    if (size == 0) {
      return false;
    }
    int[] columns = new int[size];
    int[] values = new int[size];
    long inverse = 0;
    for (int column = 0, at = 0; at < size; column++) {
      if (vector[column] != 0) {
        inverse = at == 0 ? Residues.inverse(vector[column], prime) : inverse;
        columns[at] = column;
        values[at++] = (int) (vector[column] * inverse % prime);
      }
    }
    add(new Pivot(columns, values));
    return true;
  }

  /** Clears the entries above the pivots. */
  void backSubstitute(Budget budget) {
    long[] vector = new long[pivots.length];
    for (int column = pivots.length - 1; column >= 0; column--) {
      Pivot row = pivots[column];
      if (row != null) {
        budget.checkTime();
        pivots[column] = null;
        entries -= row.columns.length;
        Arrays.fill(vector, 0);
        for (int i = 0; i < row.columns.length; i++) {
          vector[row.columns[i]] = row.values[i];
        }
        insert(vector);
      }
    }
  }
}
