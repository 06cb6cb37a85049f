package dev.locus.api.math;

import dev.locus.api.BadInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dense matrix of doubles, real or complex. Whether it is complex is a matter of
 * storage: a complex matrix stays so when its imaginary parts happen to be zero.
 */
public final class Matrix implements Serializable {
  /** Gives the entry at a position, counted from 0. */
  @FunctionalInterface
  public interface RealEntries {
    double at(int row, int column);
  }

  /** Gives the entry at a position, counted from 0. */
  @FunctionalInterface
  public interface ComplexEntries {
    Complex at(int row, int column);
  }

  private final int rows;
  private final int columns;
  // Column by column, as LAPACK stores them: entry (i, j) is at i + j * rows.
  private final double[] re;
  private final double @Nullable [] im;

  private Matrix(int rows, int columns, double[] re, double @Nullable [] im) {
    if (rows < 0
        || columns < 0
        || re.length != (long) rows * columns
        || (im != null && im.length != re.length)) {
      throw new IllegalArgumentException(
          re.length + " entries do not fill " + rows + " x " + columns);
    }
    this.rows = rows;
    this.columns = columns;
    this.re = re;
    this.im = im;
  }

  /** The real matrix with these rows. */
  public static Matrix ofRows(double[]... rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != columns) {
        throw new BadInputException(
            "row " + (i + 1) + " has " + rows[i].length + " entries, but row 1 has " + columns);
      }
    }
    return real(rows.length, columns, (i, j) -> rows[i][j]);
  }

  /** The real matrix with a copy of these entries, listed column by column. */
  public static Matrix columnMajor(int rows, int columns, double[] entries) {
    return new Matrix(rows, columns, entries.clone(), null);
  }

  /** The complex matrix with a copy of these parts, listed column by column. */
  public static Matrix columnMajor(int rows, int columns, double[] re, double[] im) {
    return new Matrix(rows, columns, re.clone(), im.clone());
  }

  public static Matrix real(int rows, int columns, RealEntries entries) {
    return new Matrix(rows, columns, tabulate(rows, columns, entries), null);
  }

  public static Matrix complex(int rows, int columns, ComplexEntries entries) {
    double[] re = new double[Math.multiplyExact(rows, columns)];
    double[] im = new double[re.length];
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        Complex entry = entries.at(i, j);
        re[i + j * rows] = entry.re();
        im[i + j * rows] = entry.im();
      }
    }
    return new Matrix(rows, columns, re, im);
  }

  public static Matrix zero(int rows, int columns) {
    return new Matrix(rows, columns, new double[Math.multiplyExact(rows, columns)], null);
  }

  public static Matrix identity(int size) {
    return real(size, size, (i, j) -> i == j ? 1 : 0);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public boolean isComplex() {
    return im != null;
  }

  public boolean isEmpty() {
    return re.length == 0;
  }

  public boolean isFinite() {
    return Double.isFinite(maxAbs());
  }

  /** The real part of an entry. */
  public double re(int row, int column) {
    return re[index(row, column)];
  }

  /** The imaginary part of an entry. */
  public double im(int row, int column) {
    return im == null ? 0 : im[index(row, column)];
  }

  public Complex get(int row, int column) {
    return new Complex(re(row, column), im(row, column));
  }

  /** A copy of the real parts, column by column. */
  public double[] realEntries() {
    return re.clone();
  }

  /** A copy of the imaginary parts, column by column; zeros for a real matrix. */
  public double[] imaginaryEntries() {
    return im == null ? new double[re.length] : im.clone();
  }

  public Matrix realPart() {
    return new Matrix(rows, columns, re, null);
  }

  public Matrix imaginaryPart() {
    return im == null ? zero(rows, columns) : new Matrix(rows, columns, im, null);
  }

  /** The same entries, stored as complex numbers. */
  public Matrix toComplex() {
    return im != null ? this : new Matrix(rows, columns, re, new double[re.length]);
  }

  public Matrix transpose() {
    return rearranged(columns, rows, (i, j) -> re(j, i), (i, j) -> im(j, i));
  }

  /** The conjugate transpose. */
  public Matrix adjoint() {
    return rearranged(columns, rows, (i, j) -> re(j, i), (i, j) -> -im(j, i));
  }

  /** The block of this height and width whose first entry is at (row, column). */
  public Matrix block(int row, int column, int height, int width) {
    return rearranged(
        height, width, (i, j) -> re(row + i, column + j), (i, j) -> im(row + i, column + j));
  }

  /** The columns with these indices, in this order. */
  public Matrix selectColumns(int... indices) {
    return rearranged(
        rows, indices.length, (i, j) -> re(i, indices[j]), (i, j) -> im(i, indices[j]));
  }

  /** Each row times the factor for its index. */
  public Matrix scaleRows(IntToDoubleFunction factor) {
    double[] by = IntStream.range(0, rows).mapToDouble(factor).toArray();
    return rearranged(rows, columns, (i, j) -> re(i, j) * by[i], (i, j) -> im(i, j) * by[i]);
  }

  /** Each column times the factor for its index. */
  public Matrix scaleColumns(IntToDoubleFunction factor) {
    double[] by = IntStream.range(0, columns).mapToDouble(factor).toArray();
    return rearranged(rows, columns, (i, j) -> re(i, j) * by[j], (i, j) -> im(i, j) * by[j]);
  }

  public Matrix times(double factor) {
    return scaleColumns(j -> factor);
  }

  public Matrix plus(Matrix other) {
    return combine(other, 1);
  }

  public Matrix minus(Matrix other) {
    return combine(other, -1);
  }

  /** The largest absolute value of a real or imaginary part; NaN if one of them is. */
  public double maxAbs() {
    double largest = 0;
    for (int k = 0; k < re.length; k++) {
      largest = Math.max(largest, Math.max(Math.abs(re[k]), im == null ? 0 : Math.abs(im[k])));
    }
    return largest;
  }

  /** The Frobenius norm, without overflow or underflow in the squares. */
  public double norm() {
    double scale = maxAbs();
    if (scale == 0 || !Double.isFinite(scale)) {
      return scale;
    }
    double sum = 0;
    for (int k = 0; k < re.length; k++) {
      double x = re[k] / scale;
      double y = im == null ? 0 : im[k] / scale;
      sum += x * x + y * y;
    }
    return scale * Math.sqrt(sum);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that
        && rows == that.rows
        && columns == that.columns
        && Arrays.equals(re, that.re)
        && Arrays.equals(im, that.im);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows, Arrays.hashCode(re), Arrays.hashCode(im));
  }

  /** A list of rows. */
  @Override
  public String toString() {
    return IntStream.range(0, rows)
        .mapToObj(i -> IntStream.range(0, columns).mapToObj(j -> get(i, j)).toList())
        .toList()
        .toString();
  }

  private Matrix combine(Matrix other, double sign) {
    if (rows != other.rows || columns != other.columns) {
      throw new IllegalArgumentException(
          rows + " x " + columns + " and " + other.rows + " x " + other.columns + " differ");
    }
    return (other.isComplex() ? toComplex() : this)
        .rearranged(
            rows,
            columns,
            (i, j) -> re(i, j) + sign * other.re(i, j),
            (i, j) -> im(i, j) + sign * other.im(i, j));
  }

  private Matrix rearranged(int height, int width, RealEntries real, RealEntries imaginary) {
    return new Matrix(
        height,
        width,
        tabulate(height, width, real),
        im == null ? null : tabulate(height, width, imaginary));
  }

  private int index(int row, int column) {
    return Objects.checkIndex(row, rows) + column * rows;
  }

  private static double[] tabulate(int rows, int columns, RealEntries entries) {
    double[] values = new double[Math.multiplyExact(rows, columns)];
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        values[i + j * rows] = entries.at(i, j);
      }
    }
    return values;
  }
}
