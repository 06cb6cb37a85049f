package dev.locus.reduction.internal.quadratic;

import dev.locus.api.homotopy.Homotopy;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;

/**
 * The bounds for {@link Krawczyk} in doubles: the tuned twin of {@link PreciseSystem#enclose}.
 *
 * <p>Sizes are |re| + |im|. In any order of operations, a complex inner product of length n errs by
 * less than (2n + 8)·2⁻⁵² times that of the sizes. An instance serves one thread.
 */
final class DoubleKrawczyk {
  private final int n;
  private final double rounding;
  private final Homotopy.Evaluator evaluator;

  /**
   * For each entry of M, and of μ in the last column: its error, and its share of rounding errors.
   */
  private final double[][] slack;

  private final double[] values;
  private final double[] jacobian;
  private final double[][] re;
  private final double[][] im;
  private final double[][] inverse;
  private final double[][] defect;

  DoubleKrawczyk(QuadraticHomotopy homotopy) {
    n = homotopy.size();
    rounding = (2 * n + 8) * 0x1p-52;
    evaluator = homotopy.evaluator();
    slack = homotopy.errors(rounding);
    values = new double[2 * n];
    jacobian = new double[2 * n * n];
    re = new double[n][n];
    im = new double[n][n];
    inverse = new double[n][n];
    defect = new double[n][n];
  }

  /** An enclosure centred at x, if the test passes there. */
  Optional<Enclosure> enclose(double[] x) {
    evaluator.jacobian(x, 0, values, jacobian);
    invert();
    double[] residual = new double[n];
    for (int i = 0; i < n; i++) {
      residual[i] =
          size(values, i) + rounding * size(x, i) * size(x, i) + slack[i][n] + Krawczyk.TINY;
      for (int j = 0; j < n; j++) {
        residual[i] += slack[i][j] * size(x, j);
      }
    }
    double[] correction = new double[n];
    for (int i = 0; i < n; i++) {
      boundDefect(i, x);
      for (int j = 0; j < n; j++) {
        correction[i] += inverse[i][j] * residual[j];
      }
    }
    return Krawczyk.radii(correction, defect, inverse).map(radii -> new Enclosure(x, radii));
  }

  /** Fills row i of the bounds on |R| and |I − RJ|. */
  private void boundDefect(int i, double[] x) {
    double[] product = values;
    double[] bound = defect[i];
    Arrays.fill(product, 0);
    Arrays.fill(bound, 0);
    product[2 * i] = -1;
    bound[i] = rounding;
    for (int k = 0; k < n; k++) {
      double a = re[i][k];
      double b = im[i][k];
      double size = Math.abs(a) + Math.abs(b);
      double[] slackRow = slack[k];
      inverse[i][k] = size;
      bound[k] += size * (2 * rounding * size(x, k) + Krawczyk.TINY);
      for (int j = 0, at = 2 * n * k; j < n; j++, at += 2) {
        product[2 * j] += a * jacobian[at] - b * jacobian[at + 1];
        product[2 * j + 1] += a * jacobian[at + 1] + b * jacobian[at];
        bound[j] += size * slackRow[j];
      }
    }
    for (int j = 0; j < n; j++) {
      bound[j] += size(product, j);
    }
  }

  /**
   * Inverts the Jacobian by Gauss–Jordan elimination. The test needs no promise about the result.
   */
  private void invert() {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        re[i][j] = jacobian[2 * (n * i + j)];
        im[i][j] = jacobian[2 * (n * i + j) + 1];
      }
    }
    int[] pivots = new int[n];
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        best =
            Math.abs(re[i][k]) + Math.abs(im[i][k]) > Math.abs(re[best][k]) + Math.abs(im[best][k])
                ? i
                : best;
      }
      pivots[k] = best;
      Collections.swap(Arrays.asList(re), k, best);
      Collections.swap(Arrays.asList(im), k, best);
      eliminate(k);
    }
    for (int k = n - 1; k >= 0; k--) {
      for (int i = 0; i < n; i++) {
        swap(re[i], k, pivots[k]);
        swap(im[i], k, pivots[k]);
      }
    }
  }

  private void eliminate(int k) {
    double[] pivotRe = re[k];
    double[] pivotIm = im[k];
    double square = pivotRe[k] * pivotRe[k] + pivotIm[k] * pivotIm[k];
    double a = pivotRe[k] / square;
    double b = -pivotIm[k] / square;
    pivotRe[k] = 1;
    pivotIm[k] = 0;
    for (int j = 0; j < n; j++) {
      double real = a * pivotRe[j] - b * pivotIm[j];
      pivotIm[j] = a * pivotIm[j] + b * pivotRe[j];
      pivotRe[j] = real;
    }
    for (int i = 0; i < n; i++) {
      if (i != k) {
        double[] rowRe = re[i];
        double[] rowIm = im[i];
        double c = rowRe[k];
        double d = rowIm[k];
        rowRe[k] = 0;
        rowIm[k] = 0;
        for (int j = 0; j < n; j++) {
          rowRe[j] -= c * pivotRe[j] - d * pivotIm[j];
          rowIm[j] -= c * pivotIm[j] + d * pivotRe[j];
        }
      }
    }
  }

  private static void swap(double[] row, int a, int b) {
    double kept = row[a];
    row[a] = row[b];
    row[b] = kept;
  }

  private static double size(double[] vector, int i) {
    return Math.abs(vector[2 * i]) + Math.abs(vector[2 * i + 1]);
  }
}
