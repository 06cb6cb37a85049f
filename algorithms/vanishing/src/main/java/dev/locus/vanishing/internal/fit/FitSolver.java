package dev.locus.vanishing.internal.fit;

import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.RowSelection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Extended ABM, or ABM followed by least squares (Limbeck, Section 4.4), with ε, τ and the degree
 * chosen by cross-validation where they are not given.
 *
 * @param method the name under which it runs
 * @param wholeOnly whether a model uses a whole order ideal, not just its beginning
 */
public record FitSolver(String method, boolean wholeOnly) implements Solver<FitProblem, Fit> {
  /** The thresholds that are tried, as root mean squares of standardised values. */
  private static final List<Double> LEVELS = List.of(1e-9, 0.01, 0.04, 0.15);

  /** Parameters are chosen on a sample of at most about this many rows. */
  private static final int SAMPLE_ROWS = 20_000;

  /** A simpler model is preferred if it validates within this share of the best. */
  private static final double SLACK = 0.003;

  private static final int MAX_ALTERNATIVES = 7;

  @Override
  public Fit solve(FitProblem problem, Context context) {
    Training training = Training.of(problem, context);
    FitOptions options = problem.options();
    Data all = training.data();
    boolean open = options.eps().isEmpty() && options.tau().isEmpty();
    Data data =
        open && all.rows() > SAMPLE_ROWS
            ? all.restrictedTo(
                RowSelection.share((double) SAMPLE_ROWS / all.rows(), context.settings().seed()),
                SAMPLE_ROWS)
            : all;
    List<Double> thresholds =
        options.eps().isPresent()
            ? List.of(options.eps().getAsDouble())
            : LEVELS.stream()
                .map(
                    level ->
                        level
                            * Math.sqrt(data.rows() * training.weight())
                            * typicalSpread(training))
                .toList();
    List<Ladder.Rung> rungs = new ArrayList<>();
    for (double eps : thresholds) {
      rungs.addAll(
          new Ladder(training, data, eps, options.maxDegree().orElse(Integer.MAX_VALUE), wholeOnly)
              .rungs());
    }
    rungs.sort(
        Comparator.comparingInt(Ladder.Rung::count).thenComparingDouble(Ladder.Rung::residual));
    if (options.eps().isEmpty()) {
      // Results are in the table's units, where a large offset can cancel all the digits of a high
      // power.
      rungs.removeIf(
          rung ->
              rung.count() > all.space().variables() + 1
                  && training.cancellation(rung.ladder().models.model(rung.count()))
                      > 0.02
                          * Math.max(
                              rung.residual() / Math.sqrt(data.rows() * training.weight()),
                              1e4 * training.exact()));
    }
    Ladder.Rung chosen = choose(rungs, training, data.rows());
    return new FitStatement(training, method, data.rows())
        .state(chosen, alternatives(rungs, chosen, options), open && !wholeOnly);
  }

  private static double typicalSpread(Training training) {
    return training.data().space().coordinates().axes().stream()
        .mapToDouble(axis -> training.moments().spread(axis.column()) / axis.unit())
        .filter(spread -> spread > 0)
        .min()
        .orElse(1);
  }

  private static Ladder.Rung choose(List<Ladder.Rung> rungs, Training training, long rows) {
    Ladder.Rung closest = Collections.min(rungs, Comparator.comparingDouble(Ladder.Rung::residual));
    OptionalDouble tau = training.options().tau();
    if (tau.isPresent()) {
      return rungs.stream()
          .filter(rung -> rung.residual() <= Math.max(tau.getAsDouble(), training.exact()))
          .findFirst()
          .orElse(closest);
    }
    double best =
        rungs.stream()
            .mapToDouble(Ladder.Rung::error)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    double bound = Math.max(best * (1 + SLACK + 2.0 / rows), 100 * training.exact());
    return rungs.stream().filter(rung -> rung.error() <= bound).findFirst().orElse(closest);
  }

  /**
   * A few other models of the chosen ladder, each better than all simpler ones; those that gain
   * least are dropped.
   */
  private static List<Ladder.Rung> alternatives(
      List<Ladder.Rung> rungs, Ladder.Rung chosen, FitOptions options) {
    ToDoubleFunction<Ladder.Rung> measure =
        options.tau().isPresent() || Double.isNaN(chosen.error())
            ? Ladder.Rung::residual
            : Ladder.Rung::error;
    List<Ladder.Rung> front = new ArrayList<>();
    for (Ladder.Rung rung : rungs) {
      if (rung.equals(chosen)
          || (rung.ladder().equals(chosen.ladder())
              && measure.applyAsDouble(rung)
                  < (front.isEmpty()
                      ? Double.POSITIVE_INFINITY
                      : 0.999 * measure.applyAsDouble(front.get(front.size() - 1))))) {
        front.add(rung);
      }
    }
    while (front.size() > MAX_ALTERNATIVES) {
      // The area that the staircase of error against the logarithm of size would gain without a
      // step.
      int weakest =
          IntStream.range(1, front.size() - 1)
              .filter(i -> !front.get(i).equals(chosen))
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i ->
                          Math.log(
                                  measure.applyAsDouble(front.get(i - 1))
                                      / measure.applyAsDouble(front.get(i)))
                              * Math.log((double) front.get(i + 1).count() / front.get(i).count())))
              .orElseThrow();
      front.remove(weakest);
    }
    return front;
  }
}
