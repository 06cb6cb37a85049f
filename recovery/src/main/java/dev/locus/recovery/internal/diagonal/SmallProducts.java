package dev.locus.recovery.internal.diagonal;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import java.util.Arrays;

/**
 * Products of real matrices that fit in the cache. Each column is an array of its own, which lets
 * the compiler vectorise the inner loop: several times faster than the Java backends, with no
 * native library to load.
 */
final class SmallProducts {
  private static final int MAX_SIZE = 200;

  private SmallProducts() {}

  /** The product of square matrices; the backend takes complex and large ones. */
  static Matrix multiply(Matrix a, Matrix b, LinearAlgebra algebra) {
    int size = a.rows();
    if (size >= MAX_SIZE || a.isComplex() || b.isComplex()) {
      return algebra.multiply(a, b);
    }
    double[] left = a.realEntries();
    double[][] columns = new double[size][];
    Arrays.setAll(columns, k -> Arrays.copyOfRange(left, k * size, (k + 1) * size));
    double[] product = b.realEntries();
    double[] sum = new double[size];
    for (int at = 0; at < product.length; at += size) {
      Arrays.fill(sum, 0);
      int k = 0;
      for (; k + 2 <= size; k += 2) {
        add(sum, product[at + k], columns[k], product[at + k + 1], columns[k + 1]);
      }
      if (k < size) {
        add(sum, product[at + k], columns[k], 0, columns[k]);
      }
      System.arraycopy(sum, 0, product, at, size);
    }
    return Matrix.columnMajor(size, size, product);
  }

  private static void add(double[] sum, double s, double[] x, double t, double[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += s * x[i] + t * y[i];
    }
  }
}
