package dev.locus.numeric.internal.homotopy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.Settings;
import dev.locus.api.homotopy.Homotopy;
import dev.locus.api.homotopy.PathEnd;
import dev.locus.api.homotopy.TrackingOptions;
import dev.locus.api.homotopy.TrackingProblem;
import dev.locus.api.math.Complex;
import dev.locus.testkit.BareContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class PadeTrackerTest {
  private static final Complex GAMMA = new Complex(0.6, 0.8);

  /** (1 − t)·f(x) + γt·(xᵈ − 1) for a polynomial f in ascending powers, of degree at most d. */
  private record Univariate(List<Complex> f) implements Homotopy, Homotopy.Evaluator {
    @Override
    public int size() {
      return 1;
    }

    @Override
    public Evaluator evaluator() {
      return this;
    }

    private Complex coefficient(int k, double target, double start) {
      return f.get(k)
          .times(target)
          .plus(GAMMA.times(k == 0 ? -start : k == f.size() - 1 ? start : 0));
    }

    private void horner(double[] x, IntFunction<Complex> coefficient, double[] out) {
      Complex sum = Complex.ZERO;
      for (int k = f.size() - 1; k >= 0; k--) {
        sum = sum.times(new Complex(x[0], x[1])).plus(coefficient.apply(k));
      }
      out[0] = sum.re();
      out[1] = sum.im();
    }

    @Override
    public void values(double[] x, double t, double[] values) {
      horner(x, k -> coefficient(k, 1 - t, t), values);
    }

    @Override
    public void jacobian(double[] x, double t, double[] values, double[] jacobian) {
      values(x, t, values);
      horner(
          x,
          k -> k + 1 < f.size() ? coefficient(k + 1, 1 - t, t).times(k + 1) : Complex.ZERO,
          jacobian);
    }

    @Override
    public void derivative(int order, double[][] series, double t, double[] out) {
      horner(series[0], k -> coefficient(k, -1, 1), out);
    }
  }

  private static List<PathEnd> track(TrackingOptions options, double... f) {
    int degree = f.length - 1;
    return new PadeTracker()
        .solve(
            new TrackingProblem(
                new Univariate(Arrays.stream(f).mapToObj(Complex::of).toList()),
                degree,
                i ->
                    new double[] {
                      Math.cos(2 * Math.PI * i / degree), Math.sin(2 * Math.PI * i / degree)
                    },
                1,
                0,
                options),
            new BareContext(Settings.defaults()))
        .ends();
  }

  @Test
  void findsEachRootOnce() {
    List<PathEnd> ends = track(TrackingOptions.defaults(), -120, 274, -225, 85, -15, 1);
    assertThat(ends)
        .allMatch(
            end ->
                end.status() == PathEnd.Status.ARRIVED
                    && end.accuracy() < 1e-11
                    && end.steps() < 150);
    assertThat(ends.stream().mapToDouble(end -> end.point()[0]).sorted().toArray())
        .containsExactly(new double[] {1, 2, 3, 4, 5}, within(1e-11));
  }

  @Test
  void reportsAPathThatDiverges() {
    assertThat(track(TrackingOptions.defaults(), -2, 1, 0))
        .extracting(PathEnd::status)
        .containsExactlyInAnyOrder(PathEnd.Status.ARRIVED, PathEnd.Status.DIVERGED);
  }

  @Test
  void stopsCloseToADoubleRoot() {
    assertThat(track(TrackingOptions.defaults(), 4, -4, 1))
        .allMatch(end -> Math.abs(end.point()[0] - 2) < 1e-4 && end.t() < 1e-8);
  }

  @Test
  void keepsToTheStepsAllowed() {
    assertThat(track(TrackingOptions.defaults().withMaxSteps(2), -1e6, 0, 1))
        .allMatch(end -> end.status() == PathEnd.Status.EXHAUSTED && end.steps() == 2);
  }
}
