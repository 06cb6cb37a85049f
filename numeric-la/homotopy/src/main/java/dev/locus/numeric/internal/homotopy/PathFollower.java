package dev.locus.numeric.internal.homotopy;

import dev.locus.api.homotopy.Homotopy;
import dev.locus.api.homotopy.PathEnd;
import dev.locus.api.homotopy.TrackingOptions;

/**
 * Follows one path at a time, by prediction and correction.
 *
 * <p>The corrector is Newton's method with the Jacobian frozen after the second step. Its rate of
 * contraction θ measures the prediction's error against the distance to the next path, so the step
 * length is steered to keep θ small, and a step with a large θ is rejected.
 */
final class PathFollower {
  private static final double AIMED_CONTRACTION = 0.03;
  private static final double AIMED_ERROR = 0.02;

  /** A step is rejected when it misses its aims by this factor. */
  private static final double TOLERATED_MISS = 6;

  /** Corrections this small are rounding errors, whose ratio says nothing. */
  private static final double NOISE = 1e-11;

  private static final int MAX_CORRECTIONS = 6;
  private static final int MAX_POLISHES = 8;
  private static final int MAX_REJECTIONS_IN_A_ROW = 25;
  private static final int STEPS_PER_CHECKPOINT = 64;

  private final Homotopy.Evaluator evaluator;
  private final TrackingOptions options;
  private final Runnable checkpoint;
  private final ComplexLu lu;
  private final PadePredictor predictor;
  private final double[] x;
  private final double[] trial;
  private final double[] update;
  private final double[] jacobian;

  /** For each coordinate, the reciprocal of the size against which its error is measured. */
  private final double[] weights;

  private double accuracy;

  PathFollower(Homotopy homotopy, TrackingOptions options, Runnable checkpoint) {
    int n = homotopy.size();
    this.evaluator = homotopy.evaluator();
    this.options = options;
    this.checkpoint = checkpoint;
    lu = new ComplexLu(n);
    predictor = new PadePredictor(n, evaluator, lu);
    x = new double[2 * n];
    trial = new double[2 * n];
    update = new double[2 * n];
    jacobian = new double[2 * n * n];
    weights = new double[n];
  }

  PathEnd follow(double[] start, double from, double to) {
    System.arraycopy(start, 0, x, 0, x.length);
    if (!polish(from)) {
      return new PathEnd(PathEnd.Status.STALLED, x, from, accuracy, 0);
    }
    predictor.begin(x, from, weights);
    double t = from;
    double length = Math.min(Math.abs(to - from), predictor.firstStep(weights));
    int steps = 0;
    int rejections = 0;
    while (t != to) {
      if (steps % STEPS_PER_CHECKPOINT == 0) {
        checkpoint.run();
      }
      if (steps++ == options.maxSteps()) {
        return new PathEnd(PathEnd.Status.EXHAUSTED, x, t, accuracy, steps - 1);
      }
      length = Math.min(length, predictor.trustedStep(weights));
      double next = Math.abs(to - t) <= 1.05 * length ? to : t + Math.copySign(length, to - t);
      if ((!(length > 4 * Math.ulp(t)) && next != to) || rejections > MAX_REJECTIONS_IN_A_ROW) {
        return new PathEnd(PathEnd.Status.STALLED, x, t, accuracy, steps);
      }
      predictor.predict(next - t, trial);
      double miss = correct(next);
      double change = Math.pow(miss, -1.0 / predictor.errorOrder());
      length = Math.abs(next - t);
      if (miss <= TOLERATED_MISS) {
        length *= Math.min(change, rejections > 0 ? 1 : 3);
        rejections = 0;
        t = next;
        System.arraycopy(trial, 0, x, 0, x.length);
        if (weigh() > options.infinity()) {
          return new PathEnd(PathEnd.Status.DIVERGED, x, t, accuracy, steps);
        }
        double before = predictor.scale();
        predictor.advance(x, t, weights);
        length *= Math.min(3, predictor.scale() / before);
      } else {
        length *= change > 0.25 ? Math.min(change, 0.7) : 0.25;
        rejections++;
      }
    }
    polish(to);
    return new PathEnd(PathEnd.Status.ARRIVED, x, to, accuracy, steps);
  }

  /** Corrects the trial point, and returns the factor by which the step missed its aims. */
  private double correct(double t) {
    if (!linearize(trial, t)) {
      return Double.POSITIVE_INFINITY;
    }
    double first = applyUpdate(trial);
    double miss = first / AIMED_ERROR * options.caution();
    double last = first;
    for (int i = 1; last > NOISE && miss <= TOLERATED_MISS; i++) {
      if (i > 1) {
        evaluator.values(trial, t, update);
      } else if (!linearize(trial, t)) {
        return Double.POSITIVE_INFINITY;
      }
      double size = applyUpdate(trial);
      double contraction = size / last;
      last = size;
      if (size > NOISE) {
        miss = Math.max(miss, contraction / AIMED_CONTRACTION * (i == 1 ? options.caution() : 0.5));
      }
      if (size * contraction <= 1e-3 * first) {
        break;
      } else if (i == MAX_CORRECTIONS) {
        return Double.POSITIVE_INFINITY;
      }
    }
    if (miss <= TOLERATED_MISS) {
      accuracy = last;
    }
    return Double.isFinite(last) ? miss : Double.POSITIVE_INFINITY;
  }

  /** Puts the values into {@code update}, factors the Jacobian and says whether it is regular. */
  private boolean linearize(double[] point, double t) {
    evaluator.jacobian(point, t, update, jacobian);
    return lu.factor(jacobian, weights);
  }

  /** Applies Newton's method to x while it gains, and says whether the Jacobian was regular. */
  private boolean polish(double t) {
    weigh();
    accuracy = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MAX_POLISHES; i++) {
      if (!linearize(x, t)) {
        return false;
      }
      System.arraycopy(x, 0, trial, 0, x.length);
      double size = applyUpdate(trial);
      if (!(size < accuracy)) {
        break;
      }
      System.arraycopy(trial, 0, x, 0, x.length);
      accuracy = size;
      if (size < 1e-13) {
        break;
      }
    }
    return accuracy < Double.POSITIVE_INFINITY;
  }

  /**
   * Turns the values in {@code update} into Newton's correction, applies it and returns its size.
   */
  private double applyUpdate(double[] point) {
    lu.solve(update);
    for (int i = 0; i < point.length; i++) {
      point[i] -= update[i];
    }
    return PadePredictor.norm(update, weights);
  }

  /** Sets the weights from x, and returns the size of its largest coordinate. */
  private double weigh() {
    double largest = 0;
    for (int i = 0; i < weights.length; i++) {
      double size = Math.abs(x[2 * i]) + Math.abs(x[2 * i + 1]);
      weights[i] = 1 / (size + options.smallScale());
      largest = Math.max(largest, size);
    }
    return largest;
  }
}
