package dev.locus.recovery.internal.roots;

import dev.locus.api.math.Complex;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The LU factors of the n best equations of a Jacobian with n columns and at least as many rows.
 * Near a simple root, Newton's method on those equations converges to it.
 */
final class PivotedJacobian {
  private final int n;
  private final double[] lu;
  private final int[] rows;
  private final double[] rowScales;

  /** Factors a matrix in place. If it is singular, solutions are not finite. */
  PivotedJacobian(double[] matrix, int n) {
    this.n = n;
    lu = matrix;
    rows = IntStream.range(0, matrix.length / (2 * n)).toArray();
    rowScales = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      // The equations are scaled, so a row this small is a gradient that vanishes at the root.
      rowScales[row] = rows.length > n ? 1e-3 : Double.MIN_NORMAL;
      for (int column = 0; column < n; column++) {
        rowScales[row] += size(row, column);
      }
    }
    for (int column = 0; column < n; column++) {
      choosePivot(column);
      eliminate(column);
    }
  }

  /** The equations that were chosen, in the order of elimination. */
  int[] equations() {
    return Arrays.copyOf(rows, n);
  }

  /** Newton's correction for the values of all equations. */
  double[] solve(double[] values) {
    double[] x = new double[2 * n];
    for (int i = 0; i < n; i++) {
      x[2 * i] = values[2 * rows[i]];
      x[2 * i + 1] = values[2 * rows[i] + 1];
      subtractKnown(x, i, 0, i);
    }
    for (int i = n - 1; i >= 0; i--) {
      subtractKnown(x, i, i + 1, n);
      divide(x, 2 * i, i);
    }
    return x;
  }

  private void choosePivot(int column) {
    int best = column;
    for (int i = column + 1; i < rows.length; i++) {
      if (size(rows[i], column) / rowScales[rows[i]]
          > size(rows[best], column) / rowScales[rows[best]]) {
        best = i;
      }
    }
    int row = rows[best];
    rows[best] = rows[column];
    rows[column] = row;
  }

  private void eliminate(int column) {
    int pivot = 2 * rows[column] * n;
    for (int i = column + 1; i < rows.length; i++) {
      int row = 2 * rows[i] * n;
      divide(lu, row + 2 * column, column);
      double re = lu[row + 2 * column];
      double im = lu[row + 2 * column + 1];
      for (int j = 2 * column + 2; j < 2 * n; j += 2) {
        lu[row + j] -= re * lu[pivot + j] - im * lu[pivot + j + 1];
        lu[row + j + 1] -= re * lu[pivot + j + 1] + im * lu[pivot + j];
      }
    }
  }

  private void subtractKnown(double[] x, int i, int from, int to) {
    int row = 2 * rows[i] * n;
    for (int j = 2 * from; j < 2 * to; j += 2) {
      x[2 * i] -= lu[row + j] * x[j] - lu[row + j + 1] * x[j + 1];
      x[2 * i + 1] -= lu[row + j] * x[j + 1] + lu[row + j + 1] * x[j];
    }
  }

  private void divide(double[] array, int at, int column) {
    int pivot = 2 * (rows[column] * n + column);
    Complex quotient =
        new Complex(array[at], array[at + 1]).dividedBy(new Complex(lu[pivot], lu[pivot + 1]));
    array[at] = quotient.re();
    array[at + 1] = quotient.im();
  }

  private double size(int row, int column) {
    return Math.abs(lu[2 * (row * n + column)]) + Math.abs(lu[2 * (row * n + column) + 1]);
  }
}
