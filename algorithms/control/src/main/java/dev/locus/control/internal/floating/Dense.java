package dev.locus.control.internal.floating;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;

/** A mutable matrix with an array for each column, so that loops over two columns vectorise. */
final class Dense {
  final int rows;
  final int columns;
  final double[][] re;

  /** The imaginary parts; no columns at all if the matrix is real. */
  final double[][] im;

  Dense(int rows, int columns, boolean complex) {
    this.rows = rows;
    this.columns = columns;
    this.re = new double[columns][rows];
    this.im = new double[complex ? columns : 0][rows];
  }

  static Dense of(Matrix matrix, boolean complex) {
    Dense dense = new Dense(matrix.rows(), matrix.columns(), complex || matrix.isComplex());
    dense.add(0, 0, 1, matrix);
    return dense;
  }

  boolean isComplex() {
    return im.length > 0;
  }

  Complex get(int row, int column) {
    return new Complex(re[column][row], isComplex() ? im[column][row] : 0);
  }

  /** Sets an entry; a real matrix keeps the real part. */
  void set(int row, int column, Complex value) {
    re[column][row] = value.re();
    if (isComplex()) {
      im[column][row] = value.im();
    }
  }

  Matrix toMatrix() {
    return block(0, 0, rows, columns);
  }

  Matrix block(int row, int column, int height, int width) {
    double[] real = gather(re, row, column, height, width);
    return isComplex()
        ? Matrix.columnMajor(height, width, real, gather(im, row, column, height, width))
        : Matrix.columnMajor(height, width, real);
  }

  /** Adds a multiple of a matrix to the block that starts at (row, column). */
  void add(int row, int column, double factor, Matrix block) {
    scatter(re, row, column, factor, block.realEntries(), block.rows());
    if (block.isComplex()) {
      scatter(im, row, column, factor, block.imaginaryEntries(), block.rows());
    }
  }

  /** Adds {@code factor} times the first {@code count} entries of a column to a complex vector. */
  void addColumnTo(int column, int count, Complex factor, double[] targetRe, double[] targetIm) {
    addScaled(targetRe, factor.re(), re[column], -factor.im(), im[column], count);
    addScaled(targetIm, factor.im(), re[column], factor.re(), im[column], count);
  }

  private static void addScaled(
      double[] target, double a, double[] x, double b, double[] y, int count) {
    for (int i = 0; i < count; i++) {
      target[i] += a * x[i] + b * y[i];
    }
  }

  private static double[] gather(double[][] part, int row, int column, int height, int width) {
    double[] entries = new double[height * width];
    for (int j = 0; j < width; j++) {
      System.arraycopy(part[column + j], row, entries, j * height, height);
    }
    return entries;
  }

  private static void scatter(
      double[][] part, int row, int column, double factor, double[] entries, int height) {
    for (int j = 0; j * height < entries.length; j++) {
      double[] target = part[column + j];
      for (int i = 0; i < height; i++) {
        target[row + i] += factor * entries[j * height + i];
      }
    }
  }
}
