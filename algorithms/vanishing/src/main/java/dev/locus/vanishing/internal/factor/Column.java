package dev.locus.vanishing.internal.factor;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import java.util.Arrays;
import java.util.List;

/** A real or complex vector that changes in place. Operands are both real or both complex. */
public final class Column {
  private final double[] re;
  private final double[] im;
  private final boolean complex;

  private Column(double[] re, double[] im, boolean complex) {
    this.re = re;
    this.im = im;
    this.complex = complex;
  }

  public static Column zero(int length, boolean complex) {
    return new Column(new double[length], new double[complex ? length : 0], complex);
  }

  /** A real column around these entries. */
  public static Column of(double[] entries) {
    return new Column(entries, new double[0], false);
  }

  /** A copy of a matrix's column. */
  public static Column of(Matrix matrix, int column) {
    Column copy = zero(matrix.rows(), matrix.isComplex());
    Arrays.setAll(copy.re, i -> matrix.re(i, column));
    Arrays.setAll(copy.im, i -> matrix.im(i, column));
    return copy;
  }

  /** A copy, cut or filled with zeros to a length. */
  public Column copy(int length) {
    return new Column(Arrays.copyOf(re, length), Arrays.copyOf(im, complex ? length : 0), complex);
  }

  public int length() {
    return re.length;
  }

  public boolean isComplex() {
    return complex;
  }

  public double re(int index) {
    return re[index];
  }

  public Complex get(int index) {
    return new Complex(re[index], complex ? im[index] : 0);
  }

  public void set(int index, Complex value) {
    re[index] = value.re();
    if (complex) {
      im[index] = value.im();
    }
  }

  /** The inner product, with this column conjugated. */
  public Complex dot(Column other) {
    return dot(other, 0, Math.min(length(), other.length()));
  }

  Complex dot(Column other, int from, int to) {
    double real = dot(re, other.re, from, to);
    return complex
        ? new Complex(
            real + dot(im, other.im, from, to),
            dot(re, other.im, from, to) - dot(im, other.re, from, to))
        : Complex.of(real);
  }

  /** Adds a multiple of another column, as far as both reach. */
  public Column add(Complex factor, Column other) {
    add(factor, other, 0, Math.min(length(), other.length()));
    return this;
  }

  void add(Complex factor, Column other, int from, int to) {
    add(factor.re(), other.re, re, from, to);
    if (complex) {
      add(-factor.im(), other.im, re, from, to);
      add(factor.re(), other.im, im, from, to);
      add(factor.im(), other.re, im, from, to);
    }
  }

  /** A multiple, as a new column. */
  public Column times(Complex factor) {
    return zero(length(), complex).add(factor, this);
  }

  public Column times(double factor) {
    return times(Complex.of(factor));
  }

  public double norm() {
    return norm(0, length());
  }

  public double norm(int from, int to) {
    return Math.sqrt(dot(re, re, from, to) + (complex ? dot(im, im, from, to) : 0));
  }

  /** Removes its components along orthonormal columns, in two sweeps, and returns them. */
  public Column orthogonalise(List<Column> basis) {
    Column components = zero(basis.size(), complex);
    for (int sweep = 0; sweep < 2; sweep++) {
      for (int j = 0; j < basis.size(); j++) {
        Complex component = basis.get(j).dot(this);
        add(component.negate(), basis.get(j));
        components.set(j, components.get(j).plus(component));
      }
    }
    return components;
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    // Two sums, because each addition has to wait for the one before.
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i + 1 < to; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (i < to ? a[i] * b[i] : 0);
  }

  private static void add(double factor, double[] values, double[] sum, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += factor * values[i];
    }
  }
}
