package dev.locus.reduction.internal;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.reduction.Optimality;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.reduction.ReductionOptions;
import dev.locus.api.spi.Context;
import dev.locus.reduction.internal.global.OneStep;
import dev.locus.reduction.internal.global.OrderOne;
import dev.locus.reduction.internal.global.OrderOneScan;
import dev.locus.reduction.internal.global.Ranking;
import dev.locus.reduction.internal.local.Iterate;
import dev.locus.reduction.internal.local.MultiStart;
import dev.locus.reduction.internal.model.Balancing;
import dev.locus.reduction.internal.model.StateSpace;
import dev.locus.reduction.internal.model.Transfer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The ways from a model to a reduced one, each with what may be claimed for it. */
record Routes(Subject subject, ReductionOptions options, Context context) {
  /** The most states from which a chain of global steps is a start for IRKA. */
  private static final int MAX_CHAIN_STATES = 10;

  /** The minimal realisation itself. */
  Outcome minimal(Method method) {
    StateSpace model = subject.minimal();
    Outcome.Model best =
        subject
            .exact()
            .map(exact -> new Outcome.Model(exact, 0))
            .orElseGet(() -> new Outcome.Model(model, subject.error(model, 0)));
    return new Outcome(
        method,
        best,
        List.of(best),
        subject.exact().isPresent() ? Optimality.CERTIFIED : Optimality.LOCAL,
        List.of(
            "The result is that minimal realisation, with "
                + Numerals.count(model.order(), "state")
                + "."));
  }

  Outcome truncation(int order) {
    StateSpace model = truncate(order);
    Outcome outcome =
        new Outcome(
            Method.BALANCED,
            measured(model, subject.target().distance(model)),
            List.of(),
            Optimality.NONE,
            List.of());
    return model.order() == order
        ? outcome
        : outcome.noting(
            "The result has "
                + Numerals.count(model.order(), "state")
                + ": in double precision, no truncation from there to order "
                + order
                + " is stable and minimal.");
  }

  /** The best of IRKA's runs, which is no worse than balanced truncation. */
  Outcome local(int order) {
    if (order >= subject.target().model().order()) {
      return truncation(order);
    }
    Optional<StateSpace> truncated =
        attempt(() -> truncate(order)).filter(model -> model.order() == order);
    Optional<Outcome> baseline =
        truncated
            .map(model -> measured(model, subject.target().distance(model)))
            .map(
                model ->
                    new Outcome(
                        Method.BALANCED, model, List.of(model), Optimality.LOCAL, List.of()));
    double baselineError =
        baseline.map(outcome -> outcome.best().error()).orElse(Double.POSITIVE_INFINITY);
    if (baselineError < subject.roundingLevel()) {
      // IRKA would only fit rounding errors.
      return baseline.orElseThrow();
    }
    List<StateSpace> starts = Stream.concat(truncated.stream(), chain(order).stream()).toList();
    List<Iterate> ends =
        new MultiStart(subject.target(), order, context).run(starts, options.starts());
    Outcome.Model best = measured(ends.get(0).model(), ends.get(0).error());
    if (baselineError < best.error()) {
      // IRKA started there, and gained less than the part of the model that balancing left out.
      return baseline.orElseThrow();
    } else if (!ends.get(0).converged()) {
      return new Outcome(
          Method.IRKA,
          best,
          List.of(),
          Optimality.NONE,
          List.of(
              "IRKA was still improving the model when it reached its limit on work, so no optimum"
                  + " is claimed."));
    }

    Stream<Outcome.Model> others =
        ends.stream()
            .skip(1)
            .filter(end -> end.error() > best.error() + subject.roundingLevel())
            .map(end -> new Outcome.Model(end.model(), end.error()));
    return new Outcome(
        Method.IRKA,
        best,
        Stream.concat(Stream.of(best), others).toList(),
        Optimality.LOCAL,
        List.of());
  }

  /** The global search for one state fewer. */
  Outcome oneStep(Method method) {
    int n = subject.minimalOrder();
    if (subject.exact().isEmpty() && subject.clearOrder().isEmpty()) {
      return local(n - 1)
          .noting(
              "Fell back to the local methods: the last state is too near the rounding level for a"
                  + " global search.");
    }
    context
        .settings()
        .progress()
        .announce(
            "global search: "
                + Numerals.count((1L << n) - 1, "solution")
                + " for "
                + n
                + " states"
                + (method == Method.MATRIX ? ", from matrices of order " + (1 << n) : ""));
    return ranked(method, new OneStep(method::census, context).reduce(transfer()), n - 1);
  }

  /** The global search for one state. */
  Outcome orderOne() {
    Optional<Ranking> proved =
        subject
            .exact()
            .filter(exact -> exact.order() <= Subject.MAX_EXACT_STATES)
            .flatMap(exact -> OrderOne.reduce(exact, context::checkpoint));
    if (proved.isPresent()) {
      return ranked(Method.GLOBAL, proved.get(), 1);
    }
    List<Outcome.Model> points =
        OrderOneScan.criticalPoints(subject.target(), context::checkpoint).stream()
            .map(model -> new Outcome.Model(model, subject.target().distance(model)))
            .sorted(Comparator.comparingDouble(Outcome.Model::error))
            .toList();
    return points.isEmpty()
        ? local(1)
            .noting(
                "Fell back to the local methods: no model of order 1 captures a measurable part of"
                    + " the norm.")
        : new Outcome(Method.GLOBAL, points.get(0), points, Optimality.GLOBAL, List.of());
  }

  private Outcome ranked(Method method, Ranking ranking, int order) {
    List<Outcome.Model> points =
        ranking.points().stream()
            .map(point -> new Outcome.Model(point.model(), point.error()))
            .toList();
    Reduction.Search count =
        new Reduction.Search(List.of(), ranking.found(), ranking.expected(), ranking.bits());
    if (ranking.optimality() == Optimality.NONE) {
      Outcome local = local(order);
      if (points.isEmpty() || local.best().error() < points.get(0).error() * (1 - 1e-9)) {
        return new Outcome(
            local.method(),
            local.best(),
            Stream.concat(local.criticalPoints().stream().limit(1), points.stream()).toList(),
            Optimality.NONE,
            count,
            ranking.warnings());
      }
    }
    boolean rounded = subject.exact().isEmpty() && ranking.optimality() == Optimality.CERTIFIED;
    return new Outcome(
        method,
        points.get(0),
        points,
        rounded ? Optimality.GLOBAL : ranking.optimality(),
        count,
        ranking.warnings());
  }

  /** The end of a chain of global steps from a small model with distinct poles. */
  private Optional<StateSpace> chain(int order) {
    if (!subject.hasOneChannel() || subject.minimalOrder() > MAX_CHAIN_STATES) {
      return Optional.empty();
    }
    OneStep step = new OneStep(Method.GLOBAL::census, context);
    Optional<Transfer> model =
        Optional.of(transfer())
            .filter(first -> first.repeatedFactor(context::checkpoint).degree() == 0);
    while (model.isPresent() && model.get().order() > order) {
      model = step.reduce(model.get()).points().stream().findFirst().map(Ranking.Point::model);
    }
    return model.map(Transfer::realise);
  }

  private Transfer transfer() {
    return subject
        .exact()
        .orElseGet(() -> Transfer.of(subject.minimal().toSystem(), context::checkpoint));
  }

  /** Truncates in the model's own time, where the bound on the error holds. */
  private StateSpace truncate(int order) {
    StateSpace balanced = subject.balancing().model();
    return subject.inContinuousTime(
        Balancing.stableTruncation(
            balanced,
            Math.min(order, balanced.order()),
            subject.system().time(),
            context.linearAlgebra(order)));
  }

  private Outcome.Model measured(StateSpace model, double againstTarget) {
    return new Outcome.Model(model, subject.error(model, againstTarget));
  }

  private static Optional<StateSpace> attempt(Supplier<StateSpace> truncation) {
    try {
      return Optional.of(truncation.get());
    } catch (NoAnswerException unstable) {
      return Optional.empty();
    }
  }
}
