package dev.locus.reduction.internal;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.reduction.DiagonalQuadraticProblem;
import dev.locus.api.reduction.QuadraticSolutions;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.reduction.internal.ball.Ball;
import dev.locus.reduction.internal.quadratic.Census;
import dev.locus.reduction.internal.quadratic.Enclosure;
import dev.locus.reduction.internal.quadratic.QuadraticSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Solves a diagonal-quadratic system that is given by itself. */
record QuadraticSolver(Method method)
    implements Solver<DiagonalQuadraticProblem, QuadraticSolutions> {
  @Override
  public QuadraticSolutions solve(DiagonalQuadraticProblem problem, Context context) {
    int n = problem.m().rows();
    method
        .obstacle(n)
        .ifPresent(
            reason -> {
              throw new NoAnswerException(NoAnswerException.Reason.LIMIT, reason);
            });
    Ball[][] m =
        IntStream.range(0, n)
            .mapToObj(i -> balls(n, j -> problem.m().exact(i, j)))
            .toArray(Ball[][]::new);
    QuadraticSystem system = new QuadraticSystem(m, balls(n, i -> problem.mu().exact(i, 0)));
    Census census = method.census(system, context);
    List<String> warnings = new ArrayList<>(census.warnings());
    if (!census.complete()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "Only %,d of the %,d solutions were found: the others are multiple or beyond 512"
                  + " bits.",
              census.enclosures().size(),
              census.expected()));
    }
    return new QuadraticSolutions(
        method.toString(),
        census.enclosures().stream().map(x -> unscaled(x, system)).toList(),
        census.complete(),
        warnings);
  }

  private static Ball[] balls(int count, IntFunction<GaussianRational> entry) {
    return IntStream.range(0, count)
        .mapToObj(k -> Ball.of(entry.apply(k), Ball.MAX_BITS))
        .toArray(Ball[]::new);
  }

  private static QuadraticSolutions.Solution unscaled(Enclosure x, QuadraticSystem system) {
    return new QuadraticSolutions.Solution(
        IntStream.range(0, system.size())
            .mapToObj(i -> x.at(i).times(Math.scalb(1.0, system.power(i))))
            .toList(),
        IntStream.range(0, system.size())
            .mapToDouble(i -> Math.scalb(x.reach(i), system.power(i)) + Double.MIN_NORMAL)
            .max()
            .orElseThrow());
  }
}
