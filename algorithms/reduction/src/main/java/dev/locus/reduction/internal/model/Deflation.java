package dev.locus.reduction.internal.model;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;

/**
 * Takes orthogonal components out of a model in Schur form, one pole at a time. For a stable λ, a
 * unit vector w and ρ² = −2 Re λ, let z = ρ(A + λ̄)⁻¹Bw. Then the controllability Gramian of B is
 * zzᴴ plus that of B + ρzwᴴ.
 */
final class Deflation {
  private final StateSpace model;
  private final ShiftedSolver solver;
  private final int n;
  private final double[] re;
  private final double[] im;

  Deflation(StateSpace model, ShiftedSolver solver) {
    this.model = model;
    this.solver = solver;
    n = model.order();
    re = model.b().realEntries();
    im = model.b().imaginaryEntries();
  }

  /** What is left of B. */
  Matrix b() {
    return Matrix.columnMajor(n, model.b().columns(), re, im);
  }

  /**
   * The w that clears row k of B, once the rows below it are clear; zero if it is clear already.
   */
  Matrix direction(int k) {
    Matrix row =
        Matrix.complex(
            model.b().columns(), 1, (j, unused) -> new Complex(re[j * n + k], -im[j * n + k]));
    return row.norm() > 1e-300 ? row.times(1 / row.norm()) : row.times(0);
  }

  /** Updates the first rows of B, the others being clear, and returns Cz. */
  Matrix remove(Complex pole, Matrix w, int rows) {
    double rho = Math.sqrt(-2 * pole.re());
    double[] zRe = new double[rows];
    double[] zIm = new double[rows];
    for (int j = 0; j < w.rows(); j++) {
      addMultiple(w.get(j, 0).times(rho), re, im, j * n, zRe, zIm, 0, rows);
    }
    solver.solve(pole.conjugate(), zRe, zIm, rows);
    for (int j = 0; j < w.rows(); j++) {
      addMultiple(w.get(j, 0).conjugate().times(rho), zRe, zIm, 0, re, im, j * n, rows);
    }
    Matrix c = model.c();
    return Matrix.complex(
        c.rows(),
        1,
        (i, unused) -> {
          double sumRe = 0;
          double sumIm = 0;
          for (int k = 0; k < rows; k++) {
            sumRe += c.re(i, k) * zRe[k] - c.im(i, k) * zIm[k];
            sumIm += c.re(i, k) * zIm[k] + c.im(i, k) * zRe[k];
          }
          return new Complex(sumRe, sumIm);
        });
  }

  private static void addMultiple(
      Complex factor,
      double[] xRe,
      double[] xIm,
      int from,
      double[] yRe,
      double[] yIm,
      int to,
      int length) {
    for (int i = 0; i < length; i++) {
      yRe[to + i] += factor.re() * xRe[from + i] - factor.im() * xIm[from + i];
      yIm[to + i] += factor.re() * xIm[from + i] + factor.im() * xRe[from + i];
    }
  }
}
