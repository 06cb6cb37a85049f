package dev.locus.reduction.internal.quadratic;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import java.util.HashMap;
import java.util.Map;

/**
 * A linear combination of the multiplication matrices, in doubles: the tuned twin of {@link
 * SquareFreeForms}. It goes degree by degree, and keeps only the columns of the degree before.
 */
final class CombinationKernel {
  private CombinationKernel() {}

  /** Σ weights[i]·A_Xᵢ. */
  static Matrix combine(QuadraticSystem system, double[] weights, Runnable checkpoint) {
    int n = system.size();
    int size = 1 << n;
    double[] re = new double[size * size];
    double[] im = new double[size * size];
    Map<Integer, double[]> lower = Map.of();
    for (int degree = 0; degree <= n; degree++) {
      Map<Integer, double[]> columns = new HashMap<>();
      for (int monomial = 0; monomial < size; monomial++) {
        checkpoint.run();
        for (int i = 0; i < n && Integer.bitCount(monomial) == degree; i++) {
          int other = monomial ^ (1 << i);
          if (other > monomial) {
            re[monomial * size + other] += weights[i];
          } else {
            double[] column = reduce(system, i, other, lower);
            columns.put(monomial * n + i, column);
            for (int row = 0; row < size; row++) {
              re[monomial * size + row] += weights[i] * column[2 * row];
              im[monomial * size + row] += weights[i] * column[2 * row + 1];
            }
          }
        }
      }
      lower = columns;
    }
    return Matrix.columnMajor(size, size, re, im);
  }

  /** The normal form of xᵢ²m, from those of xⱼm for the xⱼ that divide m. */
  private static double[] reduce(
      QuadraticSystem system, int i, int monomial, Map<Integer, double[]> lower) {
    int n = system.size();
    double[] column = new double[2 << n];
    add(column, monomial, system.constant(i).toComplex());
    for (int j = 0; j < n; j++) {
      Complex factor = system.entry(i, j).toComplex();
      double[] form = lower.get(monomial * n + j);
      if (form == null) {
        add(column, monomial | 1 << j, factor);
        continue;
      }
      for (int k = 0; k < column.length; k += 2) {
        column[k] += factor.re() * form[k] - factor.im() * form[k + 1];
        column[k + 1] += factor.re() * form[k + 1] + factor.im() * form[k];
      }
    }
    return column;
  }

  private static void add(double[] column, int row, Complex value) {
    column[2 * row] += value.re();
    column[2 * row + 1] += value.im();
  }
}
