package dev.locus.reduction.internal.global;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.reduction.internal.model.StateSpace;
import dev.locus.reduction.internal.model.Target;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The best model of order one in floating point, for any number of states, by branch and bound.
 *
 * <p>The task is to maximise |h|, for h(τ) = √(2p)·G(p) and p = e^τ. That is the inner product of G
 * with a unit vector whose second derivative has norm √5/4, so between samples Δ apart |h| exceeds
 * theirs by at most ‖G‖·√5·Δ²/32.
 */
public final class OrderOneScan {
  private static final double SPACING = 1.0 / 16;
  private static final double MARGIN = Math.log(1e3);
  private static final double TOLERANCE = 1e-10;
  private static final int MAX_SAMPLES = 200_000;

  private final Target target;
  private final Runnable checkpoint;
  private final NavigableMap<Double, Sample> samples = new TreeMap<>();
  private double best;

  /** G(p), |h| and the sign of h′. */
  private record Sample(double value, double height, boolean rising) {}

  private OrderOneScan(Target target, Runnable checkpoint) {
    this.target = target;
    this.checkpoint = checkpoint;
  }

  /** The critical points found, among which is the best; none if the bounds do not close. */
  public static List<StateSpace> criticalPoints(Target target, Runnable checkpoint) {
    OrderOneScan scan = new OrderOneScan(target, checkpoint);
    scan.cover();
    return scan.refine() ? scan.turningPoints() : List.of();
  }

  /** Samples a range of τ outside which |h| is below the best. */
  private void cover() {
    DoubleSummaryStatistics sizes =
        target.solver().eigenvalues().stream().mapToDouble(Complex::abs).summaryStatistics();
    StateSpace model = target.model();
    LinearAlgebra algebra = target.algebra();
    // G(s) = G(0) + s·F(s) = (CB + H(s))/s, and no F in H2 exceeds ‖F‖/√(2p) at p.
    Matrix slow = target.solver().solve(k -> Complex.ZERO, model.b());
    double atZero = algebra.multiply(model.c(), slow).norm();
    double normF = target.normWith(slow);
    double atInfinity = algebra.multiply(model.c(), model.b()).norm();
    double normH = target.normWith(algebra.multiply(model.a(), model.b()));
    double low = Math.log(sizes.getMin()) - MARGIN;
    double high = low;
    while (high < Math.log(sizes.getMax()) + MARGIN
        || (high < 700
            && Math.sqrt(2) * Math.exp(-high / 2) * atInfinity + Math.exp(-high) * normH > best)) {
      record(high);
      high += SPACING;
    }
    record(high);
    while (low > -700 && Math.sqrt(2) * Math.exp(low / 2) * atZero + Math.exp(low) * normF > best) {
      low -= SPACING;
      record(low);
    }
  }

  /** Halves each interval that may hide a higher point, and says whether none is left. */
  private boolean refine() {
    double curvature = target.normWith(target.model().b()) * Math.sqrt(5) / 32;
    for (int before = 0; before < samples.size() && samples.size() < MAX_SAMPLES; ) {
      before = samples.size();
      List<Map.Entry<Double, Sample>> known = List.copyOf(samples.entrySet());
      for (int k = 1; k < known.size(); k++) {
        double width = known.get(k).getKey() - known.get(k - 1).getKey();
        if (Math.max(known.get(k - 1).getValue().height(), known.get(k).getValue().height())
                + curvature * width * width
            > best * (1 + TOLERANCE)) {
          record(known.get(k).getKey() - width / 2);
        }
      }
    }
    return samples.size() < MAX_SAMPLES;
  }

  private List<StateSpace> turningPoints() {
    List<StateSpace> models = new ArrayList<>();
    List<Map.Entry<Double, Sample>> known = List.copyOf(samples.entrySet());
    for (int k = 1; k < known.size(); k++) {
      Sample left = known.get(k - 1).getValue();
      if (left.rising() != known.get(k).getValue().rising() && left.height() > TOLERANCE * best) {
        double low = known.get(k - 1).getKey();
        double high = known.get(k).getKey();
        while (high - low > 0x1p-52 * Math.max(1, Math.abs(low))) {
          double middle = (low + high) / 2;
          if (sample(middle).rising() == left.rising()) {
            low = middle;
          } else {
            high = middle;
          }
        }
        double p = Math.exp(low);
        double scale = Math.sqrt(2 * p);
        models.add(
            new StateSpace(
                Matrix.ofRows(new double[] {-p}),
                Matrix.ofRows(new double[] {scale}),
                Matrix.ofRows(new double[] {scale * sample(low).value()})));
      }
    }
    return models;
  }

  private void record(double tau) {
    Sample sample = sample(tau);
    samples.put(tau, sample);
    best = Math.max(best, sample.height());
  }

  private Sample sample(double tau) {
    checkpoint.run();
    double p = Math.exp(tau);
    Matrix once = target.solver().solve(k -> Complex.of(-p), target.model().b()).realPart();
    Matrix twice = target.solver().solve(k -> Complex.of(-p), once).realPart();
    double value = -target.algebra().multiply(target.model().c(), once).re(0, 0);
    double slope = -target.algebra().multiply(target.model().c(), twice).re(0, 0);
    return new Sample(value, Math.sqrt(2 * p) * Math.abs(value), value + 2 * p * slope > 0);
  }
}
