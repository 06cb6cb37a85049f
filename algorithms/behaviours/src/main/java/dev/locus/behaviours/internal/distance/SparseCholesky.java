package dev.locus.behaviours.internal.distance;

import dev.locus.api.spi.Context;
import dev.locus.exact.internal.groebner.Memory;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * CCᵀ = LLᵀ, row by row along the elimination tree (Liu, "The role of elimination trees in sparse
 * factorization", 1990).
 */
final class SparseCholesky {
  private static final int BYTES_PER_ENTRY = Integer.BYTES + Double.BYTES;
  private static final int INVERSE_ITERATIONS = 4;

  private final ConditionMatrix c;
  private final Context context;
  private final int size;
  private final int[][] rowsByColumn;
  private final int[] parent;

  /** The last row in whose pattern each column was found. */
  private final int[] seen;

  /** The pattern of one row of L. */
  private final int[] pattern;

  /** How many entries each column of L has below the diagonal, so far. */
  private final int[] filled;

  private final int[][] rowIndices;
  private final double[][] entries;
  private final double[] diagonal;

  private SparseCholesky(ConditionMatrix c, Context context) {
    this.c = c;
    this.context = context;
    size = c.rows().size();
    rowsByColumn = c.rowsByColumn();
    parent = new int[size];
    seen = new int[size];
    pattern = new int[size];
    filled = new int[size];
    rowIndices = new int[size][];
    entries = new double[size][];
    diagonal = new double[size];
  }

  /**
   * The factor; empty if it would take over a quarter of the heap, or if rounding leaves a pivot
   * that is not positive.
   */
  static Optional<SparseCholesky> of(ConditionMatrix c, Context context) {
    SparseCholesky factor = new SparseCholesky(c, context);
    return factor.allocate() && factor.compute() ? Optional.of(factor) : Optional.empty();
  }

  /** The y with LLᵀy = b. */
  double[] solve(double[] b) {
    context.checkpoint();
    double[] y = b.clone();
    for (int j = 0; j < size; j++) {
      y[j] /= diagonal[j];
      subtractColumn(y, y[j], j);
    }
    for (int j = size - 1; j >= 0; j--) {
      double sum = y[j];
      for (int k = 0; k < filled[j]; k++) {
        sum -= entries[j][k] * y[rowIndices[j][k]];
      }
      y[j] = sum / diagonal[j];
    }
    return y;
  }

  /** An estimate, from above, by inverse iteration. */
  double smallestEigenvalue(Random random) {
    double[] x = DoubleStream.generate(random::nextGaussian).limit(size).toArray();
    for (int step = 0; step < INVERSE_ITERATIONS; step++) {
      double length = Vectors.norm(x);
      x = solve(Arrays.stream(x).map(entry -> entry / length).toArray());
    }
    return 1 / Vectors.norm(x);
  }

  private boolean allocate() {
    Arrays.fill(parent, -1);
    Arrays.fill(seen, -1);
    double bytes = 0;
    for (int row = 0; row < size; row++) {
      for (int k = findPattern(row); k < size; k++) {
        filled[pattern[k]]++;
        bytes += BYTES_PER_ENTRY;
      }
      if (!Memory.fits(bytes)) {
        return false;
      }
    }
    Arrays.setAll(rowIndices, j -> new int[filled[j]]);
    Arrays.setAll(entries, j -> new double[filled[j]]);
    return true;
  }

  private boolean compute() {
    Arrays.fill(filled, 0);
    Arrays.fill(seen, -1);
    double[] dense = new double[c.columns()];
    double[] x = new double[size];
    for (int row = 0; row < size; row++) {
      context.settings().progress().report("finding the nearest trajectory", row, size);
      int first = findPattern(row);
      c.addRow(dense, 1, row);
      for (int k = first; k < size; k++) {
        x[pattern[k]] = c.rowTimes(pattern[k], dense);
      }
      double pivot = c.rowTimes(row, dense);
      c.addRow(dense, -1, row);
      for (int k = first; k < size; k++) {
        int j = pattern[k];
        double entry = x[j] / diagonal[j];
        subtractColumn(x, entry, j);
        pivot -= entry * entry;
        rowIndices[j][filled[j]] = row;
        entries[j][filled[j]++] = entry;
      }
      if (!(pivot > 0)) {
        return false;
      }
      diagonal[row] = Math.sqrt(pivot);
    }
    return true;
  }

  private void subtractColumn(double[] x, double factor, int column) {
    int[] rows = rowIndices[column];
    double[] values = entries[column];
    for (int k = 0, count = filled[column]; k < count; k++) {
      x[rows[k]] -= factor * values[k];
    }
  }

  /**
   * Puts the columns of a row of L at the end of {@code pattern}, each before its ancestors, and
   * gives the index of the first. The rows that share a cell lie on one path, so the earliest
   * stands for all.
   */
  private int findPattern(int row) {
    context.checkpoint();
    int first = size;
    seen[row] = row;
    for (int cell : c.rows().get(row).cells()) {
      int length = 0;
      for (int j = rowsByColumn[cell][0]; seen[j] != row; j = parent[j]) {
        seen[j] = row;
        pattern[length++] = j;
        parent[j] = parent[j] < 0 ? row : parent[j];
      }
      first -= length;
      System.arraycopy(pattern, 0, pattern, first, length);
    }
    return first;
  }
}
