package dev.locus.numeric.internal.portable;

import dev.locus.api.math.Matrix;
import java.util.Arrays;

/**
 * The product of real matrices. Each column is an array of its own, which lets the JIT compiler
 * vectorise the inner loop.
 */
final class Product {
  /**
   * This many columns of the left factor stay in the cache while all columns of the product use
   * them.
   */
  private static final int PANEL = 64;

  private Product() {}

  static Matrix of(Matrix a, Matrix b) {
    int rows = a.rows();
    double[] left = a.realEntries();
    double[][] columns = new double[a.columns()][];
    Arrays.setAll(columns, k -> Arrays.copyOfRange(left, k * rows, (k + 1) * rows));
    double[][] sums = new double[b.columns()][rows];
    for (int from = 0; from < columns.length; from += PANEL) {
      int to = Math.min(from + PANEL, columns.length);
      for (int j = 0; j < sums.length; j++) {
        for (int k = from; k < to; k += 2) {
          int next = Math.min(k + 1, to - 1);
          add(sums[j], b.re(k, j), columns[k], next > k ? b.re(next, j) : 0, columns[next]);
        }
      }
    }
    double[] product = new double[rows * sums.length];
    for (int j = 0; j < sums.length; j++) {
      System.arraycopy(sums[j], 0, product, j * rows, rows);
    }
    return Matrix.columnMajor(rows, sums.length, product);
  }

  private static void add(double[] sum, double s, double[] x, double t, double[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += s * x[i] + t * y[i];
    }
  }
}
