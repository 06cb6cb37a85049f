package dev.locus.recovery.internal.rational;

import dev.locus.api.spi.Context;
import java.util.Arrays;

/**
 * Algorithm 34, the conjugate gradient method of Polak and Ribière, for a function that is not
 * negative.
 */
final class PolakRibiere {
  /** The σ and ρ of the strong Wolfe conditions (Remark 5.4.10). */
  private static final double DECREASE = 1e-4;

  private static final double CURVATURE = 0.1;
  private static final int MAX_STEPS = 500;
  private static final int MAX_TRIALS = 40;

  /** The first trial of a line search stays this close, so that it does not leave the valley. */
  private static final double REACH = 0.05;

  /** A smooth function. */
  interface Objective {
    /** Returns the value and writes the gradient. */
    double evaluate(double[] x, double[] gradient);
  }

  private final Objective objective;
  private final double[] x;
  private final double[] gradient;
  private final double[] direction;
  private double value;

  private PolakRibiere(Objective objective, double[] start) {
    this.objective = objective;
    x = start.clone();
    gradient = new double[x.length];
    value = objective.evaluate(x, gradient);
    direction = Arrays.stream(gradient).map(g -> -g).toArray();
  }

  /** A local minimum near the start, as closely as doubles can tell. */
  static double[] minimum(Objective objective, double[] start, Context context) {
    PolakRibiere search = new PolakRibiere(objective, start);
    for (int step = 0; step < MAX_STEPS; step++) {
      context.checkpoint();
      double[] before = search.gradient.clone();
      if (!search.lineSearch()) {
        break;
      }
      double[] after = search.gradient;
      double beta = Math.max(0, (dot(after, after) - dot(after, before)) / dot(before, before));
      Arrays.setAll(search.direction, k -> beta * search.direction[k] - after[k]);
      if (dot(after, search.direction) >= 0) {
        Arrays.setAll(search.direction, k -> -after[k]);
      }
    }
    return search.x;
  }

  /** Moves to a point that meets the strong Wolfe conditions, if it finds one. */
  private boolean lineSearch() {
    double slope = dot(gradient, direction);
    double t =
        Math.min(
            -2 * value / slope,
            REACH * (1 + Math.sqrt(dot(x, x))) / Math.sqrt(dot(direction, direction)));
    double low = 0;
    double lowSlope = slope;
    double high = Double.POSITIVE_INFINITY;
    double highSlope = Double.NaN;
    double[] trial = new double[x.length];
    double[] trialGradient = new double[x.length];
    for (int attempt = 0; attempt < MAX_TRIALS && t > low && t < high; attempt++) {
      for (int k = 0; k < x.length; k++) {
        trial[k] = x[k] + t * direction[k];
      }
      double trialValue = objective.evaluate(trial, trialGradient);
      double trialSlope = dot(trialGradient, direction);
      boolean lower = trialValue < value && trialValue <= value + DECREASE * t * slope;
      if (lower && Math.abs(trialSlope) <= -CURVATURE * slope) {
        System.arraycopy(trial, 0, x, 0, x.length);
        System.arraycopy(trialGradient, 0, gradient, 0, x.length);
        value = trialValue;
        return true;
      } else if (lower && trialSlope < 0) {
        low = t;
        lowSlope = trialSlope;
      } else {
        high = t;
        highSlope = trialSlope;
      }
      double secant =
          highSlope > 0 ? Math.max(0.01, Math.min(0.9, lowSlope / (lowSlope - highSlope))) : 0.5;
      t = Double.isFinite(high) ? low + secant * (high - low) : 2 * t;
    }
    return false;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
