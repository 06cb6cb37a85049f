package dev.locus.reduction.internal.model;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Solves (T + σI)x = b for a real or complex Schur form T and any complex σ, by back substitution.
 */
public final class ShiftedSolver {
  private final Matrix t;
  private final int n;

  // The columns of T down to the diagonal; there are no imaginary ones if T is real.
  private final double[][] re;
  private final double[][] im;

  public ShiftedSolver(Matrix t) {
    this.t = t;
    n = t.rows();
    re = columns(t.realEntries(), n);
    im = t.isComplex() ? columns(t.imaginaryEntries(), n) : new double[0][];
  }

  /** The eigenvalues of T. Those of a 2 × 2 block are exact conjugates. */
  public List<Complex> eigenvalues() {
    List<Complex> values = new ArrayList<>();
    for (int k = 0; k < n; k = values.size()) {
      if (endsBlock(k + 1)) {
        double half = (t.re(k, k) - t.re(k + 1, k + 1)) / 2;
        Complex mean = Complex.of((t.re(k, k) + t.re(k + 1, k + 1)) / 2);
        Complex root = Complex.of(half * half + t.re(k, k + 1) * t.re(k + 1, k)).sqrt();
        values.addAll(List.of(mean.plus(root), mean.minus(root)));
      } else {
        values.add(t.get(k, k));
      }
    }
    return values;
  }

  /** The complex matrix whose column k solves for column k of b and the shift that k is given. */
  public Matrix solve(IntFunction<Complex> shifts, Matrix b) {
    double[] allRe = b.realEntries();
    double[] allIm = b.imaginaryEntries();
    for (int k = 0; k < b.columns(); k++) {
      double[] xRe = Arrays.copyOfRange(allRe, k * n, (k + 1) * n);
      double[] xIm = Arrays.copyOfRange(allIm, k * n, (k + 1) * n);
      solve(shifts.apply(k), xRe, xIm, n);
      System.arraycopy(xRe, 0, allRe, k * n, n);
      System.arraycopy(xIm, 0, allIm, k * n, n);
    }
    return Matrix.columnMajor(n, b.columns(), allRe, allIm);
  }

  /** Solves in place with the leading block of T of this size. */
  public void solve(Complex shift, double[] xRe, double[] xIm, int size) {
    int k = size - 1;
    while (k >= 0) {
      Complex last = new Complex(xRe[k], xIm[k]);
      Complex corner = t.get(k, k).plus(shift);
      if (endsBlock(k)) {
        Complex first = new Complex(xRe[k - 1], xIm[k - 1]);
        Complex top = t.get(k - 1, k - 1).plus(shift);
        Complex determinant = top.times(corner).minus(Complex.of(t.re(k - 1, k) * t.re(k, k - 1)));
        eliminate(
            k,
            k - 1,
            top.times(last).minus(first.times(t.re(k, k - 1))).dividedBy(determinant),
            xRe,
            xIm);
        eliminate(
            k - 1,
            k - 1,
            corner.times(first).minus(last.times(t.re(k - 1, k))).dividedBy(determinant),
            xRe,
            xIm);
        k -= 2;
      } else {
        eliminate(k, k, last.dividedBy(corner), xRe, xIm);
        k--;
      }
    }
  }

  private boolean endsBlock(int k) {
    return k > 0 && k < n && !t.isComplex() && t.re(k, k - 1) != 0;
  }

  /** Sets xₖ, and takes its share out of the rows above a height. */
  private void eliminate(int k, int height, Complex value, double[] xRe, double[] xIm) {
    xRe[k] = value.re();
    xIm[k] = value.im();
    subtract(value.re(), re[k], xRe, height);
    subtract(value.im(), re[k], xIm, height);
    if (im.length > 0) {
      subtract(-value.im(), im[k], xRe, height);
      subtract(value.re(), im[k], xIm, height);
    }
  }

  private static void subtract(double factor, double[] column, double[] x, int height) {
    for (int i = 0; i < height; i++) {
      x[i] -= factor * column[i];
    }
  }

  private static double[][] columns(double[] entries, int n) {
    return IntStream.range(0, n)
        .mapToObj(k -> Arrays.copyOfRange(entries, k * n, k * n + k))
        .toArray(double[][]::new);
  }
}
