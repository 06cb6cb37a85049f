package dev.locus.numeric.internal.homotopy;

/**
 * Gaussian elimination with scaled partial pivoting for one small complex matrix after another,
 * without allocation. Real and imaginary parts are kept in separate rows, which pivoting swaps by
 * reference.
 */
final class ComplexLu {
  private final int n;
  private final double[][] re;
  private final double[][] im;
  private final double[] rowScales;
  private final int[] rows;
  private final double[] workRe;
  private final double[] workIm;

  ComplexLu(int n) {
    this.n = n;
    re = new double[n][n];
    im = new double[n][n];
    rowScales = new double[n];
    rows = new int[n];
    workRe = new double[n];
    workIm = new double[n];
  }

  /**
   * Factors a matrix laid out as {@link Homotopy} says, and says whether it is regular. Pivots are
   * compared as if each column were divided by its weight and each row then had size 1.
   */
  boolean factor(double[] matrix, double[] weights) {
    for (int j = 0; j < n; j++) {
      workRe[j] = 1 / weights[j];
    }
    for (int i = 0; i < n; i++) {
      double[] rowRe = re[i];
      double[] rowIm = im[i];
      double size = 0;
      for (int j = 0, at = 2 * n * i; j < n; j++, at += 2) {
        rowRe[j] = matrix[at];
        rowIm[j] = matrix[at + 1];
        size += (Math.abs(rowRe[j]) + Math.abs(rowIm[j])) * workRe[j];
      }
      rowScales[i] = 1 / size;
      rows[i] = i;
    }
    for (int k = 0; k < n; k++) {
      if (!pivot(k)) {
        return false;
      }
      eliminate(k);
    }
    return true;
  }

  /** Replaces b by the solution of Ax = b. */
  void solve(double[] b) {
    double[] xRe = workRe;
    double[] xIm = workIm;
    for (int i = 0; i < n; i++) {
      double[] rowRe = re[i];
      double[] rowIm = im[i];
      double sumRe = b[2 * rows[i]];
      double sumIm = b[2 * rows[i] + 1];
      for (int j = 0; j < i; j++) {
        sumRe -= rowRe[j] * xRe[j] - rowIm[j] * xIm[j];
        sumIm -= rowRe[j] * xIm[j] + rowIm[j] * xRe[j];
      }
      xRe[i] = sumRe;
      xIm[i] = sumIm;
    }
    for (int i = n - 1; i >= 0; i--) {
      double[] rowRe = re[i];
      double[] rowIm = im[i];
      double sumRe = xRe[i];
      double sumIm = xIm[i];
      for (int j = n - 1; j > i; j--) {
        sumRe -= rowRe[j] * xRe[j] - rowIm[j] * xIm[j];
        sumIm -= rowRe[j] * xIm[j] + rowIm[j] * xRe[j];
      }
      xRe[i] = sumRe * rowRe[i] - sumIm * rowIm[i];
      xIm[i] = sumRe * rowIm[i] + sumIm * rowRe[i];
      b[2 * i] = xRe[i];
      b[2 * i + 1] = xIm[i];
    }
  }

  /** Brings the best pivot of column k to the diagonal, and replaces it by its reciprocal. */
  private boolean pivot(int k) {
    int best = k;
    double largest = 0;
    for (int i = k; i < n; i++) {
      double size = (Math.abs(re[i][k]) + Math.abs(im[i][k])) * rowScales[rows[i]];
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    double[] rowRe = re[best];
    double[] rowIm = im[best];
    int row = rows[best];
    re[best] = re[k];
    im[best] = im[k];
    rows[best] = rows[k];
    re[k] = rowRe;
    im[k] = rowIm;
    rows[k] = row;
    double scale = 1 / (rowRe[k] * rowRe[k] + rowIm[k] * rowIm[k]);
    rowRe[k] *= scale;
    rowIm[k] *= -scale;
    return largest > 0 && scale > 0 && scale < Double.POSITIVE_INFINITY;
  }

  private void eliminate(int k) {
    double[] pivotRe = re[k];
    double[] pivotIm = im[k];
    for (int i = k + 1; i < n; i++) {
      double[] rowRe = re[i];
      double[] rowIm = im[i];
      double factorRe = rowRe[k] * pivotRe[k] - rowIm[k] * pivotIm[k];
      double factorIm = rowRe[k] * pivotIm[k] + rowIm[k] * pivotRe[k];
      rowRe[k] = factorRe;
      rowIm[k] = factorIm;
      for (int j = k + 1; j < n; j++) {
        double a = pivotRe[j];
        double b = pivotIm[j];
        rowRe[j] -= factorRe * a - factorIm * b;
        rowIm[j] -= factorRe * b + factorIm * a;
      }
    }
  }
}
