package dev.locus.oilfield.internal.allocation;

import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One source's rate when it is tested: ln q = p(gauges) + drift(t) + noise. The polynomial p has a
 * Gaussian prior, and the drift is a slow random walk that carries what no gauge shows, such as a
 * rising water cut. Fitting both at once keeps p from explaining the drift. Degree, prior and noise
 * are those under which the tests are likeliest.
 */
final class SourceModel {
  private static final int MAX_TESTS = 250;

  /** Variances, in units of the drift's. */
  private static final double[] NOISES = {0.001, 0.01, 0.1, 1};

  private static final double[] PRIORS = {0.1, 10};
  private static final double LEVEL = 100;

  /** The drift's correlation time, as a share of the history's length. */
  private static final double MEMORY = 1.0 / 3;

  /** How far a gauge is followed outside the range of the tests, as a share of that range. */
  private static final double OVERSHOOT = 0.1;

  /** A choice of degree, prior and noise, with the Cholesky factor of the tests' covariance. */
  private record Hypothesis(int degree, double prior, Matrix factor, double cost) {}

  private final double[] days;
  private final double[][] gauges;
  private final int[] tests;
  private final double[] logRates;
  private final double mean;
  private final double memory;

  /** The rate in each period. */
  final double[] rates;

  /** The relative error on a test that is left out. */
  final double testError;

  /** Fits the model to the periods with a positive test rate; the others have NaN. */
  SourceModel(WellHistory source, double[] testRates, Context context) {
    int[] all = IntStream.range(0, testRates.length).filter(i -> testRates[i] > 0).toArray();
    int n = Math.min(MAX_TESTS, all.length);
    tests =
        IntStream.range(0, n)
            .map(k -> all[(int) ((long) k * (all.length - 1) / Math.max(1, n - 1))])
            .toArray();
    days = source.readings().stream().mapToDouble(Reading::day).toArray();
    memory = MEMORY * (days[days.length - 1] - days[0]) + Double.MIN_NORMAL;
    double[][] columns =
        IntStream.range(0, source.inputs().size())
            .mapToObj(j -> standardised(source, j))
            .toArray(double[][]::new);
    gauges =
        IntStream.range(0, days.length)
            .mapToObj(i -> Statistics.tabulate(columns.length, j -> columns[j][i]))
            .toArray(double[][]::new);
    mean = Statistics.mean(Statistics.tabulate(n, k -> Math.log(testRates[tests[k]])));
    logRates = Statistics.tabulate(n, k -> Math.log(testRates[tests[k]]) - mean);

    Hypothesis best = likeliest(context);
    LinearAlgebra algebra = context.linearAlgebra(source.inputs().size());
    Matrix inverse =
        algebra.solve(
            algebra.multiply(best.factor().transpose(), best.factor()), Matrix.identity(n));
    double[] weights = algebra.multiply(inverse, Matrix.columnMajor(n, 1, logRates)).realEntries();
    testError =
        n < 3
            ? Double.NaN
            : Statistics.rms(Statistics.tabulate(n, k -> weights[k] / inverse.re(k, k)));
    double ceiling = Statistics.quantile(logRates, 1) + 2;
    rates =
        Statistics.tabulate(
            days.length,
            i -> {
              context.checkpoint();
              return Math.exp(
                  mean
                      + Math.min(
                          ceiling,
                          IntStream.range(0, n)
                              .mapToDouble(
                                  k ->
                                      weights[k]
                                          * covariance(i, tests[k], best.degree(), best.prior()))
                              .sum()));
            });
  }

  int tests() {
    return tests.length;
  }

  private Hypothesis likeliest(Context context) {
    int n = tests.length;
    List<Hypothesis> hypotheses = new ArrayList<>();
    for (int degree = 1; degree <= 2; degree++) {
      for (double prior : PRIORS) {
        int power = degree;
        Matrix shared = Matrix.real(n, n, (a, b) -> covariance(tests[a], tests[b], power, prior));
        for (double noise : NOISES) {
          context.checkpoint();
          context
              .linearAlgebra(0)
              .cholesky(shared.plus(Matrix.identity(n).times(noise)))
              .ifPresent(
                  factor -> hypotheses.add(new Hypothesis(power, prior, factor, cost(factor))));
        }
      }
    }
    return hypotheses.stream().min(Comparator.comparingDouble(Hypothesis::cost)).orElseThrow();
  }

  /** −2 ln likelihood up to a constant, with the overall variance at its best value. */
  private double cost(Matrix factor) {
    double[] whitened = logRates.clone();
    double logDeterminant = 0;
    for (int j = 0; j < whitened.length; j++) {
      for (int i = 0; i < j; i++) {
        whitened[j] -= factor.re(i, j) * whitened[i];
      }
      whitened[j] /= factor.re(j, j);
      logDeterminant += 2 * Math.log(Math.abs(factor.re(j, j)));
    }
    return whitened.length * Math.log(Statistics.sumOfSquares(whitened) + Double.MIN_NORMAL)
        + logDeterminant;
  }

  /** A product of gauges stands for all terms of degree 1, its square for those of degree 2. */
  private double covariance(int a, int b, int degree, double prior) {
    double product = 0;
    for (int j = 0; j < gauges[a].length; j++) {
      product += gauges[a][j] * gauges[b][j];
    }
    return LEVEL
        + prior * (product + (degree > 1 ? 0.05 * product * product : 0))
        + Math.exp(-Math.abs(days[a] - days[b]) / memory);
  }

  /**
   * A gauge in standard deviations of the tests, as a logarithm if zero only means that it is dead.
   */
  private double[] standardised(WellHistory source, int input) {
    double[] raw =
        source.readings().stream()
            .mapToDouble(reading -> reading.hours() > 0 ? reading.inputs().get(input) : Double.NaN)
            .toArray();
    boolean positive =
        Arrays.stream(raw).filter(value -> value > 0).count()
            > 4 * Arrays.stream(raw).filter(value -> value <= 0).count();
    double[] values =
        Series.interpolated(days, positive ? Arrays.stream(raw).map(Math::log).toArray() : raw);
    double[] tested = Arrays.stream(tests).mapToDouble(i -> values[i]).toArray();
    double least = Statistics.quantile(tested, 0);
    double greatest = Statistics.quantile(tested, 1);
    double margin = OVERSHOOT * (greatest - least);
    double centre = Statistics.mean(tested);
    double spread = Statistics.deviation(tested);
    return Arrays.stream(values)
        .map(
            value ->
                margin > 0
                    ? (Math.max(least - margin, Math.min(greatest + margin, value)) - centre)
                        / spread
                    : 0)
        .toArray();
  }
}
