package dev.locus.reduction.internal.global;

import dev.locus.api.internal.Numerals;
import dev.locus.api.reduction.Optimality;
import dev.locus.api.spi.Context;
import dev.locus.reduction.internal.ball.Ball;
import dev.locus.reduction.internal.ball.Roots;
import dev.locus.reduction.internal.model.IntegerPolynomial;
import dev.locus.reduction.internal.model.Transfer;
import dev.locus.reduction.internal.quadratic.Census;
import dev.locus.reduction.internal.quadratic.Enclosure;
import dev.locus.reduction.internal.quadratic.QuadraticSystem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The best reduction by one order: the algorithm of Hanzon, Maciejowski and Chou, Section 5. */
public final class OneStep {
  /**
   * Repeated poles are split by so little that the model moves by at most this share of its norm.
   */
  private static final double NEIGHBOURHOOD = 1e-14;

  private static final int FIRST_SPLIT_BITS = 48;
  private static final int LAST_SPLIT_BITS = 400;

  private final BiFunction<QuadraticSystem, Context, Census> solver;
  private final Context context;

  public OneStep(BiFunction<QuadraticSystem, Context, Census> solver, Context context) {
    this.solver = solver;
    this.context = context;
  }

  /** The critical points of a minimal stable model in continuous time, with at least two poles. */
  public Ranking reduce(Transfer model) {
    return model.repeatedFactor(context::checkpoint).degree() == 0
        ? withDistinctPoles(model)
        : byNeighbour(model);
  }

  private Ranking withDistinctPoles(Transfer model) {
    long expected = (1L << model.order()) - 1;
    Optional<Roots> poles = Roots.of(model.denominator(), context::checkpoint);
    if (poles.isEmpty()) {
      return Ranking.of(List.of(), model.norm(), 0, expected, Ball.MAX_BITS, List.of());
    }
    FirstOrderConditions conditions = new FirstOrderConditions(model, poles.get());
    Census census = solver.apply(conditions.system(), context);
    List<Enclosure> solutions = census.enclosures().stream().filter(x -> !x.holdsZero()).toList();
    List<Enclosure> hopeful = solutions.stream().filter(conditions::mayBeAdmissible).toList();
    AtomicReferenceArray<Optional<Candidate>> candidates =
        new AtomicReferenceArray<>(hopeful.size());
    context.parallel(
        hopeful.size(),
        k -> {
          context.settings().progress().report("testing real solutions", k, hopeful.size());
          candidates.set(k, conditions.examine(hopeful.get(k)));
        });
    return Ranking.of(
        IntStream.range(0, hopeful.size())
            .mapToObj(candidates::get)
            .flatMap(Optional::stream)
            .toList(),
        model.norm(),
        census.complete() ? expected : Math.min(solutions.size(), expected - 1),
        expected,
        census.bits(),
        census.warnings());
  }

  /**
   * With repeated poles the conditions lose their form and their count. A neighbour at distance η
   * with distinct poles has them, and its optimum is within 2η of the best for the model itself.
   */
  private Ranking byNeighbour(Transfer model) {
    double norm = model.norm();
    for (int bits = FIRST_SPLIT_BITS; bits <= LAST_SPLIT_BITS; bits += 8) {
      BigInteger scale = BigInteger.ONE.shiftLeft(bits);
      Transfer neighbour =
          new Transfer(
              model.e().times(scale),
              model.d().times(scale).plus(new IntegerPolynomial(List.of(model.d().get(0)))));
      double distance = model.distance(neighbour) / norm;
      if (distance <= NEIGHBOURHOOD) {
        Ranking near = withDistinctPoles(neighbour);
        boolean proved = near.optimality() != Optimality.NONE;
        List<String> warnings = new ArrayList<>(near.warnings());
        warnings.add(
            0,
            "The model has repeated poles, for which the count of 2^N - 1 solutions does not hold."
                + " The solutions and critical points are those of a neighbour with distinct poles,"
                + " within "
                + Numerals.exact(NEIGHBOURHOOD)
                + " of the norm."
                + (proved
                    ? " It follows that no model of this order is better by more than twice that."
                    : ""));
        return new Ranking(
            near.points().stream()
                .map(point -> new Ranking.Point(point.model(), model.distance(point.model())))
                .toList(),
            proved ? Optimality.LOCAL : Optimality.NONE,
            near.found(),
            near.expected(),
            near.bits(),
            warnings);
      }
    }
    return new Ranking(
        List.of(),
        Optimality.NONE,
        0,
        0,
        0,
        List.of("The model has repeated poles that could not be split. No optimum is claimed."));
  }
}
