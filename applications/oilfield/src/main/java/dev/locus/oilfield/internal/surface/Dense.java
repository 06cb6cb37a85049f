package dev.locus.oilfield.internal.surface;

import dev.locus.oilfield.internal.Statistics;

/** Vectors of coefficients and the small square matrices that act on them, as plain arrays. */
final class Dense {
  private Dense() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  static double[] times(double[][] matrix, double[] vector) {
    return Statistics.tabulate(matrix.length, i -> dot(matrix[i], vector));
  }

  /** target += factor · vector. */
  static void add(double[] target, double factor, double[] vector) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * vector[k];
    }
  }

  /** target += factor · vector · vectorᵀ. */
  static void addOuter(double[][] target, double factor, double[] vector) {
    for (int i = 0; i < target.length; i++) {
      add(target[i], factor * vector[i], vector);
    }
  }

  static double[] unit(double[] vector) {
    double norm = Math.sqrt(dot(vector, vector));
    return Statistics.tabulate(vector.length, k -> vector[k] / norm);
  }
}
