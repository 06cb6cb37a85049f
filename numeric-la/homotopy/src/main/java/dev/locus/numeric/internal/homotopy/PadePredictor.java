package dev.locus.numeric.internal.homotopy;

import dev.locus.api.homotopy.Homotopy;
import java.util.Arrays;

/**
 * Predicts each coordinate of a path by the Padé approximant with one pole to its Taylor series.
 *
 * <p>The series comes from the homotopy where that gives at least three derivatives. Otherwise it
 * is the cubic through the last two points and their tangents.
 */
final class PadePredictor {
  private static final int CUBIC = 3;

  /** The share of the distance to the nearest singularity that a step may cover. */
  private static final double TRUST = 1.0;

  private final Homotopy.Evaluator evaluator;
  private final ComplexLu lu;
  private final boolean analytic;
  private final int degree;
  private final double[][] series;
  private final double[] previousPoint;
  private final double[] previousTangent;
  private double t;
  private double scale;
  private boolean linear;

  PadePredictor(int size, Homotopy.Evaluator evaluator, ComplexLu lu) {
    this.evaluator = evaluator;
    this.lu = lu;
    analytic = evaluator.order() >= CUBIC;
    degree = Math.max(CUBIC, evaluator.order());
    series = new double[degree + 1][2 * size];
    previousPoint = new double[2 * size];
    previousTangent = new double[2 * size];
  }

  /** Starts a path at a point whose Jacobian has just been factored. */
  void begin(double[] x, double at, double[] weights) {
    expand(x, at, weights);
    linear = !analytic;
    if (linear) {
      Arrays.fill(series[2], 0);
      Arrays.fill(series[3], 0);
    }
  }

  /** Moves on to a point whose Jacobian has just been factored. */
  void advance(double[] x, double at, double[] weights) {
    if (analytic) {
      expand(x, at, weights);
      return;
    }
    System.arraycopy(series[0], 0, previousPoint, 0, x.length);
    System.arraycopy(series[1], 0, previousTangent, 0, x.length);
    double h = at - t;
    expand(x, at, weights);
    for (int i = 0; i < x.length; i++) {
      double slope = (x[i] - previousPoint[i]) / h;
      series[2][i] = (2 * series[1][i] + previousTangent[i] - 3 * slope) / h;
      series[3][i] = (series[1][i] + previousTangent[i] - 2 * slope) / (h * h);
    }
    linear = false;
  }

  /** The power of the step length with which the error grows. */
  int errorOrder() {
    return linear ? 2 : degree + 1;
  }

  /** A length for the first step: the one over which the last term of the series stays small. */
  double firstStep(double[] weights) {
    return linear
        ? 0.05 / norm(series[1], weights)
        : Math.pow(0.02 / norm(series[degree], weights), 1.0 / degree);
  }

  /**
   * The distance over which the path bends, for comparing one point with the next; 1 if unknown.
   */
  double scale() {
    return scale;
  }

  /** The longest step that the series' radius of convergence allows. */
  double trustedStep(double[] weights) {
    double last = analytic ? norm(series[degree], weights) : 0;
    return last > 0
        ? TRUST * Math.sqrt(norm(series[degree - 2], weights) / last)
        : Double.POSITIVE_INFINITY;
  }

  /** Writes the point predicted for t + h. */
  void predict(double h, double[] point) {
    double[] top = series[degree];
    double[] below = series[degree - 1];
    for (int i = 0; i < point.length; i += 2) {
      // The last two terms, b + ah, become b²/(b − ah), unless its pole is close to h.
      double bRe = below[i];
      double bIm = below[i + 1];
      double dRe = bRe - top[i] * h;
      double dIm = bIm - top[i + 1] * h;
      double size = dRe * dRe + dIm * dIm;
      double re;
      double im;
      if (size > 0.04 * (bRe * bRe + bIm * bIm) && size > 1e-280 && size < 1e280) {
        double qRe = (bRe * dRe + bIm * dIm) / size;
        double qIm = (bIm * dRe - bRe * dIm) / size;
        re = bRe * qRe - bIm * qIm;
        im = bRe * qIm + bIm * qRe;
      } else {
        re = bRe + top[i] * h;
        im = bIm + top[i + 1] * h;
      }
      for (int k = degree - 2; k >= 0; k--) {
        re = re * h + series[k][i];
        im = im * h + series[k][i + 1];
      }
      point[i] = re;
      point[i + 1] = im;
    }
  }

  /** The largest weighted coordinate of a vector; not a number if any is not. */
  static double norm(double[] vector, double[] weights) {
    double largest = 0;
    for (int i = 0; i < weights.length; i++) {
      largest =
          Math.max(largest, (Math.abs(vector[2 * i]) + Math.abs(vector[2 * i + 1])) * weights[i]);
    }
    return largest;
  }

  private void expand(double[] x, double at, double[] weights) {
    t = at;
    System.arraycopy(x, 0, series[0], 0, x.length);
    for (int k = 1; k <= (analytic ? degree : 1); k++) {
      double[] coefficient = series[k];
      evaluator.derivative(k, series, at, coefficient);
      lu.solve(coefficient);
      for (int i = 0; i < coefficient.length; i++) {
        coefficient[i] = -coefficient[i];
      }
    }
    double last = analytic ? norm(series[degree], weights) : 0;
    scale = last > 0 ? Math.pow(last, -1.0 / degree) : 1;
  }
}
