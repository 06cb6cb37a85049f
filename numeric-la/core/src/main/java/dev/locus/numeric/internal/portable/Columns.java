package dev.locus.numeric.internal.portable;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;

/**
 * A complex matrix that is worked on in place. Each column is an array of real and one of imaginary
 * parts.
 */
final class Columns {
  final int rows;
  final int count;
  final double[][] re;
  final double[][] im;

  Columns(Matrix a) {
    rows = a.rows();
    count = a.columns();
    re = new double[count][rows];
    im = new double[count][rows];
    for (int j = 0; j < count; j++) {
      for (int i = 0; i < rows; i++) {
        re[j][i] = a.re(i, j);
        im[j][i] = a.im(i, j);
      }
    }
  }

  Complex get(int row, int column) {
    return new Complex(re[column][row], im[column][row]);
  }

  void set(int row, int column, Complex value) {
    re[column][row] = value.re();
    im[column][row] = value.im();
  }

  /**
   * The inner product xᴴy of a column x of this matrix and a column y of another, over some rows.
   */
  Complex dot(int x, Columns other, int y, int from, int to) {
    double[] xr = re[x];
    double[] xi = im[x];
    double[] yr = other.re[y];
    double[] yi = other.im[y];
    double sumRe = 0;
    double sumIm = 0;
    for (int i = from; i < to; i++) {
      sumRe += xr[i] * yr[i] + xi[i] * yi[i];
      sumIm += xr[i] * yi[i] - xi[i] * yr[i];
    }
    return new Complex(sumRe, sumIm);
  }

  /** Adds a multiple of a column x of another matrix to column y, over some rows. */
  void add(int y, Complex factor, Columns other, int x, int from, int to) {
    double[] xr = other.re[x];
    double[] xi = other.im[x];
    double[] yr = re[y];
    double[] yi = im[y];
    double a = factor.re();
    double b = factor.im();
    for (int i = from; i < to; i++) {
      yr[i] += a * xr[i] - b * xi[i];
      yi[i] += a * xi[i] + b * xr[i];
    }
  }

  /** Replaces columns p and q by cp + s̄q and cq − sp, in the rows before {@code to}. */
  void rotateColumns(int p, int q, double c, Complex s, int to) {
    double[] pr = re[p];
    double[] pi = im[p];
    double[] qr = re[q];
    double[] qi = im[q];
    double a = s.re();
    double b = s.im();
    for (int i = 0; i < to; i++) {
      double xr = pr[i];
      double xi = pi[i];
      pr[i] = c * xr + a * qr[i] + b * qi[i];
      pi[i] = c * xi + a * qi[i] - b * qr[i];
      qr[i] = c * qr[i] - a * xr + b * xi;
      qi[i] = c * qi[i] - a * xi - b * xr;
    }
  }

  /** Replaces rows p and q by cp + sq and cq − s̄p, in the columns from {@code from} on. */
  void rotateRows(int p, int q, double c, Complex s, int from) {
    double a = s.re();
    double b = s.im();
    for (int j = from; j < count; j++) {
      double xr = re[j][p];
      double xi = im[j][p];
      double yr = re[j][q];
      double yi = im[j][q];
      re[j][p] = c * xr + a * yr - b * yi;
      im[j][p] = c * xi + a * yi + b * yr;
      re[j][q] = c * yr - a * xr - b * xi;
      im[j][q] = c * yi - a * xi + b * xr;
    }
  }

  void swapRows(int p, int q) {
    for (int j = 0; j < count; j++) {
      Complex first = get(p, j);
      set(p, j, get(q, j));
      set(q, j, first);
    }
  }

  Matrix toMatrix(boolean complex) {
    return complex
        ? Matrix.complex(rows, count, this::get)
        : Matrix.real(rows, count, (i, j) -> re[j][i]);
  }
}
