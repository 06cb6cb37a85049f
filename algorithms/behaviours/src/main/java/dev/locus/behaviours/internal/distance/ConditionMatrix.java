package dev.locus.behaviours.internal.distance;

import dev.locus.behaviours.internal.conditions.Condition;
import java.util.Arrays;
import java.util.List;

/**
 * The sparse matrix C whose rows are conditions, scaled to length 1.
 *
 * @param rows the conditions
 * @param columns the number of cells
 */
record ConditionMatrix(List<Condition> rows, int columns) {
  double[] times(double[] x) {
    double[] product = new double[rows.size()];
    for (int i = 0; i < product.length; i++) {
      product[i] = rowTimes(i, x);
    }
    return product;
  }

  double rowTimes(int row, double[] x) {
    int[] cells = rows.get(row).cells();
    double[] entries = rows.get(row).form().direction();
    double sum = 0;
    for (int k = 0; k < cells.length; k++) {
      sum += entries[k] * x[cells[k]];
    }
    return sum;
  }

  double[] transposeTimes(double[] y) {
    double[] product = new double[columns];
    for (int i = 0; i < y.length; i++) {
      addRow(product, y[i], i);
    }
    return product;
  }

  void addRow(double[] target, double factor, int row) {
    int[] cells = rows.get(row).cells();
    double[] entries = rows.get(row).form().direction();
    for (int k = 0; k < cells.length; k++) {
      target[cells[k]] += factor * entries[k];
    }
  }

  /** For each column, the rows that have an entry in it, in ascending order. */
  int[][] rowsByColumn() {
    int[] counts = new int[columns];
    rows.forEach(row -> Arrays.stream(row.cells()).forEach(cell -> counts[cell]++));
    int[][] lists = new int[columns][];
    Arrays.setAll(lists, cell -> new int[counts[cell]]);
    for (int i = rows.size() - 1; i >= 0; i--) {
      for (int cell : rows.get(i).cells()) {
        lists[cell][--counts[cell]] = i;
      }
    }
    return lists;
  }
}
