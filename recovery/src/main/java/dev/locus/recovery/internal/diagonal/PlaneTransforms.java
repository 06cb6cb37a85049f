package dev.locus.recovery.internal.diagonal;

import dev.locus.api.math.Complex;
import java.util.List;

/**
 * The two transformations that a sweep applies in each plane (p, q). Both are real for real blocks.
 */
final class PlaneTransforms {
  private static final int JACOBI_SWEEPS = 8;

  private PlaneTransforms() {}

  /**
   * The shear of Theorem 5.3.17, which lowers the sum of the squared norms. Its direction is that
   * of c, which keeps the sign that Corollary 5.3.30 loses.
   */
  static Block shear(Family.Coupling coupling, List<Block> blocks) {
    Complex direction = coupling.c().phase();
    double denominator = coupling.g();
    for (Block a : blocks) {
      Complex xi = direction.times(a.qp()).minus(direction.conjugate().times(a.pq()));
      denominator += 2 * (Block.dot(a.gap(), a.gap()) + Block.dot(xi, xi));
    }
    // The theorem bounds the quotient by 1/2; only rounding errors can take it further.
    double tanh = denominator == 0 ? 0 : Math.min(0.5, coupling.c().abs() / denominator);
    double cosh = 1 / Math.sqrt(1 - tanh * tanh);
    Complex sinh = direction.times(tanh * cosh);
    return new Block(Complex.of(cosh), sinh, sinh.conjugate(), Complex.of(cosh));
  }

  /** The real rotation that lowers the off-diagonal sum most (Corollary 5.3.31). */
  static Block realRotation(List<Block> blocks) {
    double above = 0;
    double below = 0;
    for (Block a : blocks) {
      double d = a.gap().re();
      double xi = a.pq().re() + a.qp().re();
      above += 2 * d * xi;
      below += d * d - xi * xi;
    }
    double angle = Math.atan2(above, below) / 4;
    return rotation(Math.cos(angle), Complex.of(Math.sin(angle)));
  }

  /**
   * The unitary rotation that lowers the off-diagonal sum most, which is the aim of Theorem 5.3.22.
   * The new d is v·(d, a_pq + a_qp, i(a_pq − a_qp)) for a real unit vector v, so the best v is a
   * leading eigenvector (Cardoso and Souloumiac).
   */
  static Block unitaryRotation(List<Block> blocks) {
    double[][] gram = new double[3][3];
    for (Block a : blocks) {
      Complex[] parts = {
        a.gap(), a.pq().plus(a.qp()), a.pq().minus(a.qp()).times(new Complex(0, 1))
      };
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          gram[i][j] += Block.dot(parts[i], parts[j]);
        }
      }
    }
    double[] v = leadingEigenvector(gram);
    double cos = Math.sqrt((1 + Math.abs(v[0])) / 2);
    return rotation(cos, new Complex(v[1], v[2]).times(Math.copySign(0.5, v[0]) / cos));
  }

  private static Block rotation(double cos, Complex sin) {
    return new Block(Complex.of(cos), sin.conjugate().negate(), sin, Complex.of(cos));
  }

  /** Jacobi's method on a symmetric 3 × 3 matrix, which keeps small components accurate. */
  private static double[] leadingEigenvector(double[][] a) {
    double[][] vectors = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (int step = 0; step < 3 * JACOBI_SWEEPS; step++) {
      int p = step % 3;
      int q = (step + 1) % 3;
      if (Math.abs(a[p][q]) > 0x1p-60 * (a[p][p] + a[q][q])) {
        double ratio = (a[p][p] - a[q][q]) / (2 * a[p][q]);
        double tan = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.sqrt(1 + ratio * ratio));
        double cos = 1 / Math.sqrt(1 + tan * tan);
        for (int k = 0; k < 3; k++) {
          double first = a[k][p];
          a[k][p] = cos * (first + tan * a[k][q]);
          a[k][q] = cos * (a[k][q] - tan * first);
        }
        rotateRows(a[p], a[q], cos, tan);
        rotateRows(vectors[p], vectors[q], cos, tan);
      }
    }
    int larger = a[1][1] > a[0][0] ? 1 : 0;
    return vectors[a[2][2] > a[larger][larger] ? 2 : larger];
  }

  private static void rotateRows(double[] x, double[] y, double cos, double tan) {
    for (int k = 0; k < x.length; k++) {
      double first = x[k];
      x[k] = cos * (first + tan * y[k]);
      y[k] = cos * (y[k] - tan * first);
    }
  }
}
