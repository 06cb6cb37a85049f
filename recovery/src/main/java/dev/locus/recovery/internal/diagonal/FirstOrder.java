package dev.locus.recovery.internal.diagonal;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;

/**
 * What is to be gained in one plane of nearly diagonal matrices. To first order, V(I + Z) adds
 * (a_pp − a_qq)·z_pq to each a_pq, so each entry of Z is a least-squares problem of its own.
 *
 * @param upper the best z_pq
 * @param lower the best z_qp
 * @param gain by how much they lower the off-diagonal sum
 * @param squares the plane's part of that sum
 * @param gaps the sum of the |a_pp − a_qq|²
 */
record FirstOrder(Complex upper, Complex lower, double gain, double squares, double gaps) {
  /** The largest ratio of entries to gaps at which the second order is neglected. */
  private static final double SMALL = 3e-3;

  /** The largest entry of Z that is applied together with others. */
  private static final double SIMULTANEOUS = 5e-4;

  static FirstOrder of(Family family, int p, int q) {
    double upperRe = 0;
    double upperIm = 0;
    double lowerRe = 0;
    double lowerIm = 0;
    double gaps = Double.MIN_NORMAL;
    for (int h = 0; h < family.count(); h++) {
      double re = family.re(h, p, p) - family.re(h, q, q);
      double im = family.im(h, p, p) - family.im(h, q, q);
      upperRe -= re * family.re(h, p, q) + im * family.im(h, p, q);
      upperIm -= re * family.im(h, p, q) - im * family.re(h, p, q);
      lowerRe += re * family.re(h, q, p) + im * family.im(h, q, p);
      lowerIm += re * family.im(h, q, p) - im * family.re(h, q, p);
      gaps += re * re + im * im;
    }
    return new FirstOrder(
        new Complex(upperRe / gaps, upperIm / gaps),
        new Complex(lowerRe / gaps, lowerIm / gaps),
        (upperRe * upperRe + upperIm * upperIm + lowerRe * lowerRe + lowerIm * lowerIm) / gaps,
        family.squares(p, q) + family.squares(q, p),
        gaps);
  }

  /** I + Z, over all planes that {@link #suitsSimultaneousStep suit it}. */
  static Matrix step(Family family) {
    Complex[][] z = new Complex[family.size()][family.size()];
    for (int q = 0; q < z.length; q++) {
      z[q][q] = Complex.ONE;
      for (int p = 0; p < q; p++) {
        FirstOrder plane = of(family, p, q);
        z[p][q] = plane.suitsSimultaneousStep() ? plane.upper : Complex.ZERO;
        z[q][p] = plane.suitsSimultaneousStep() ? plane.lower : Complex.ZERO;
      }
    }
    Matrix step = Matrix.complex(z.length, z.length, (i, j) -> z[i][j]);
    return family.isComplex() ? step : step.realPart();
  }

  boolean suitsSimultaneousStep() {
    return squares <= SMALL * SMALL * gaps && gain <= SIMULTANEOUS * SIMULTANEOUS * gaps;
  }

  /** Whether no more than a share of the plane's squares can be removed. */
  boolean gainsAtMost(double share) {
    return squares <= SMALL * SMALL * gaps && gain <= share * squares;
  }
}
