package dev.locus.recovery.internal.diagonal;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The matrices V⁻¹AV and V itself, changed in place two rows and columns at a time (Remark 5.3.25).
 *
 * <p>Entry (i, j) of matrix h is at {@code [i][j * count + h]}, so that a row of all matrices is
 * one run of memory, and a column is one short run in each row.
 */
final class Family {
  /**
   * The sums of Definition 5.3.14 over some of the matrices.
   *
   * @param c entry (p, q) of AAᴴ − AᴴA
   * @param g the squares in rows and columns p and q, outside their block
   */
  record Coupling(Complex c, double g) {}

  private final int size;
  private final int count;
  private final boolean complex;
  private final double[][] re;
  private final double[][] im;

  /** The columns of V. */
  private final double[][] vectorsRe;

  private final double[][] vectorsIm;
  private boolean fresh = true;

  /** Takes V and the matrices V⁻¹AV. All is complex if any of them is. */
  Family(Matrix transform, List<Matrix> transformed) {
    size = transform.rows();
    count = transformed.size();
    complex = transform.isComplex() || transformed.stream().anyMatch(Matrix::isComplex);
    re = new double[size][size * count];
    im = new double[size][complex ? size * count : 0];
    vectorsRe = new double[size][size];
    vectorsIm = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        vectorsRe[j][i] = transform.re(i, j);
        vectorsIm[j][i] = transform.im(i, j);
      }
    }
    for (int h = 0; h < count; h++) {
      interleave(transformed.get(h).realEntries(), h, re);
      if (complex) {
        interleave(transformed.get(h).imaginaryEntries(), h, im);
      }
    }
  }

  int size() {
    return size;
  }

  int count() {
    return count;
  }

  boolean isComplex() {
    return complex;
  }

  Matrix transform() {
    return complex
        ? Matrix.complex(size, size, (i, j) -> new Complex(vectorsRe[j][i], vectorsIm[j][i]))
        : Matrix.real(size, size, (i, j) -> vectorsRe[j][i]);
  }

  double re(int h, int i, int j) {
    return re[i][j * count + h];
  }

  double im(int h, int i, int j) {
    return complex ? im[i][j * count + h] : 0;
  }

  Complex entry(int h, int i, int j) {
    return new Complex(re(h, i, j), im(h, i, j));
  }

  Block block(int h, int p, int q) {
    return new Block(entry(h, p, p), entry(h, p, q), entry(h, q, p), entry(h, q, q));
  }

  /** The sum over the matrices of the squared modulus of one entry. */
  double squares(int i, int j) {
    double sum = 0;
    for (int k = j * count; k < (j + 1) * count; k++) {
      sum += re[i][k] * re[i][k] + (complex ? im[i][k] * im[i][k] : 0);
    }
    return sum;
  }

  /** The common squared departure from diagonality (Definition 5.3.7). */
  double offDiagonal() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        sum += i == j ? 0 : squares(i, j);
      }
    }
    return sum;
  }

  double onDiagonal() {
    return IntStream.range(0, size).mapToDouble(i -> squares(i, i)).sum();
  }

  /** The sums over the matrices from {@code first} to before {@code last}. */
  Coupling coupling(int p, int q, int first, int last) {
    double cRe = 0;
    double cIm = 0;
    double g = 0;
    double[] rowP = re[p];
    double[] rowQ = re[q];
    for (int j = 0; j < size; j++) {
      double[] row = re[j];
      double products = 0;
      double squares = 0;
      for (int h = first; h < last; h++) {
        double pj = rowP[j * count + h];
        double qj = rowQ[j * count + h];
        double jp = row[p * count + h];
        double jq = row[q * count + h];
        products += pj * qj - jp * jq;
        squares += (pj * pj + qj * qj) + (jp * jp + jq * jq);
        if (complex) {
          double pjIm = im[p][j * count + h];
          double qjIm = im[q][j * count + h];
          double jpIm = im[j][p * count + h];
          double jqIm = im[j][q * count + h];
          products += pjIm * qjIm - jpIm * jqIm;
          cIm += (pjIm * qj - pj * qjIm) - (jp * jqIm - jpIm * jq);
          squares += (pjIm * pjIm + qjIm * qjIm) + (jpIm * jpIm + jqIm * jqIm);
        }
      }
      cRe += products;
      g += j == p || j == q ? 0 : squares;
    }
    return new Coupling(new Complex(cRe, cIm), g);
  }

  /** Replaces each A by T⁻¹AT and V by VT, for a T with determinant 1 in the plane (p, q). */
  void apply(int p, int q, Block t) {
    fresh = false;
    Block inverseTransposed = new Block(t.qq(), t.qp().negate(), t.pq().negate(), t.pp());
    if (complex) {
      mix(re[p], im[p], 0, re[q], im[q], 0, size * count, inverseTransposed);
      mix(vectorsRe[p], vectorsIm[p], 0, vectorsRe[q], vectorsIm[q], 0, size, t);
      for (int j = 0; j < size; j++) {
        mix(re[j], im[j], p * count, re[j], im[j], q * count, count, t);
      }
    } else {
      mix(re[p], re[q], inverseTransposed);
      mix(vectorsRe[p], vectorsRe[q], t);
      mixColumns(p * count, q * count, t);
    }
  }

  /** Multiplies each column of V by its factor. */
  void rescale(double[] factors) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double factor = factors[j] / factors[i];
        for (int k = j * count; k < (j + 1) * count; k++) {
          re[i][k] *= factor;
          if (complex) {
            im[i][k] *= factor;
          }
        }
        vectorsRe[i][j] *= factors[i];
        vectorsIm[i][j] *= factors[i];
      }
    }
  }

  /** Whether no step has been applied, so that the matrices hold no accumulated rounding errors. */
  boolean isFresh() {
    return fresh;
  }

  private void interleave(double[] columnMajor, int h, double[][] rows) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j * count + h] = columnMajor[i + j * size];
      }
    }
  }

  private void mixColumns(int p, int q, Block t) {
    double pp = t.pp().re();
    double pq = t.pq().re();
    double qp = t.qp().re();
    double qq = t.qq().re();
    for (double[] row : re) {
      for (int h = 0; h < count; h++) {
        double x = row[p + h];
        double y = row[q + h];
        row[p + h] = x * pp + y * qp;
        row[q + h] = x * pq + y * qq;
      }
    }
  }

  /** (x, y) := (x, y)·T. */
  private static void mix(double[] x, double[] y, Block t) {
    double pp = t.pp().re();
    double pq = t.pq().re();
    double qp = t.qp().re();
    double qq = t.qq().re();
    for (int k = 0; k < x.length; k++) {
      double first = x[k];
      x[k] = first * pp + y[k] * qp;
      y[k] = first * pq + y[k] * qq;
    }
  }

  private static void mix(
      double[] xRe,
      double[] xIm,
      int xFrom,
      double[] yRe,
      double[] yIm,
      int yFrom,
      int length,
      Block t) {
    for (int k = 0; k < length; k++) {
      double a = xRe[xFrom + k];
      double b = xIm[xFrom + k];
      double c = yRe[yFrom + k];
      double d = yIm[yFrom + k];
      xRe[xFrom + k] = a * t.pp().re() - b * t.pp().im() + c * t.qp().re() - d * t.qp().im();
      xIm[xFrom + k] = a * t.pp().im() + b * t.pp().re() + c * t.qp().im() + d * t.qp().re();
      yRe[yFrom + k] = a * t.pq().re() - b * t.pq().im() + c * t.qq().re() - d * t.qq().im();
      yIm[yFrom + k] = a * t.pq().im() + b * t.pq().re() + c * t.qq().im() + d * t.qq().re();
    }
  }
}
