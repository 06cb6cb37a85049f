package dev.locus.reduction.internal.local;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.reduction.internal.model.StateSpace;
import dev.locus.reduction.internal.model.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs IRKA from several starts: given models, the dominant poles, poles spread over the target's
 * range, and random choices of both kinds. The work is bounded by a count of operations, not by the
 * clock, so results repeat.
 */
public final class MultiStart {
  private static final double OPERATIONS = 3e10;
  private static final int EXPLORATION = 25;
  private static final int MAX_DESCENT = 400;
  private static final int MAX_POLISH = 3000;

  private final Target target;
  private final int order;
  private final Context context;
  private final LinearAlgebra algebra;
  private final Irka irka;

  public MultiStart(Target target, int order, Context context) {
    this.target = target;
    this.order = order;
    this.context = context;
    algebra = target.algebra();
    irka = new Irka(target, algebra, context::checkpoint);
  }

  /**
   * The distinct models reached, best first. The first is no worse than any given model of the
   * right order.
   */
  public List<Iterate> run(List<StateSpace> given, int maxStarts) {
    double size = (double) target.model().order() + order;
    int affordable =
        (int)
            Math.min(1e6, OPERATIONS / (30 * size * size * order + 500.0 * order * order * order));
    int count = Math.max(1, Math.min(maxStarts, affordable / (2 * EXPLORATION)));
    int iterations = Math.max(2, Math.min(MAX_DESCENT, affordable / count));
    List<Supplier<Optional<Iterate>>> starts = new ArrayList<>();
    given.stream()
        .map(irka::measure)
        .filter(start -> Double.isFinite(start.error()))
        .forEach(start -> starts.add(() -> Optional.of(start)));
    for (Modes modes : modes(given, Math.max(count - starts.size(), starts.isEmpty() ? 2 : 0))) {
      starts.add(() -> irka.explore(modes, Math.min(EXPLORATION, iterations)));
    }
    AtomicReferenceArray<Optional<Iterate>> ends = new AtomicReferenceArray<>(starts.size());
    context.parallel(
        starts.size(),
        k -> {
          context.settings().progress().report("IRKA", k, starts.size());
          ends.set(k, starts.get(k).get().map(start -> irka.descend(start, iterations, 1e-9)));
        });
    List<Iterate> found =
        IntStream.range(0, starts.size())
            .mapToObj(ends::get)
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(Iterate::error))
            .toList();
    if (found.isEmpty()) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NOT_CONVERGED,
          "IRKA met no stable model of order " + order + "; try another --seed or more --starts");
    }
    Iterate polished =
        irka.descend(found.get(0), Math.max(2, Math.min(MAX_POLISH, affordable / 2)), 1e-15);
    List<Iterate> distinct =
        new ArrayList<>(List.of(polished.converged() ? polished : irka.descend(polished, 1, 1e-9)));
    for (Iterate end : found.subList(1, found.size())) {
      if (end.converged() && end.error() > distinct.get(distinct.size() - 1).error() * (1 + 1e-5)) {
        distinct.add(end);
      }
    }
    return distinct;
  }

  private List<Modes> modes(List<StateSpace> given, int count) {
    if (count == 0) {
      return List.of();
    }
    Random random = new Random(context.settings().seed());
    List<Modes> starts = new ArrayList<>();
    given.stream().limit(1).forEach(model -> diagonalise(model).ifPresent(starts::add));
    Optional<Modes> own = diagonalise(target.model());
    for (int k = 0; starts.size() < count; k++) {
      double noise = k < 2 ? 0 : 1;
      starts.add(
          k % 2 == 0 && own.isPresent()
              ? dominant(own.get(), noise * (k % 4 == 0 ? 2 : 0.7), random)
              : spread(noise, random));
    }
    return starts;
  }

  /** The modes of a model, unless it has too few eigenvectors. */
  private Optional<Modes> diagonalise(StateSpace model) {
    try {
      return Optional.of(Modes.of(model, algebra));
    } catch (NoAnswerException defective) {
      return Optional.empty();
    }
  }

  /** The modes of largest norm, after each norm is multiplied by a log-normal factor. */
  private Modes dominant(Modes modes, double noise, Random random) {
    double[] scores =
        IntStream.range(0, modes.poles().size())
            .mapToDouble(k -> modes.dominance(k) * Math.exp(noise * random.nextGaussian()))
            .toArray();
    return modes.select(
        IntStream.range(0, scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -scores[k]))
            .toList(),
        order);
  }

  /**
   * Poles over the range of the target's: real and evenly spaced in their logarithm, or at random.
   */
  private Modes spread(double noise, Random random) {
    DoubleSummaryStatistics logs =
        target.solver().eigenvalues().stream()
            .mapToDouble(pole -> Math.log(pole.abs()))
            .summaryStatistics();
    List<Complex> poles = new ArrayList<>();
    for (int left = order; left > 0; left -= Modes.states(poles.get(poles.size() - 1))) {
      double place = noise == 0 ? (left - 0.5) / order : random.nextDouble();
      double size = Math.exp(logs.getMin() - 1 + place * (logs.getMax() - logs.getMin() + 2));
      double angle =
          noise > 0 && left > 1 && random.nextBoolean() ? random.nextDouble(0.2, 1.5) : 0;
      poles.add(new Complex(-size * Math.cos(angle), size * Math.sin(angle)));
    }
    IntFunction<Matrix> directions =
        rows -> Matrix.real(rows, poles.size(), (i, j) -> random.nextGaussian()).toComplex();
    return new Modes(
        poles,
        directions.apply(target.model().b().columns()),
        directions.apply(target.model().c().rows()));
  }
}
