package dev.locus.reduction.internal.local;

import dev.locus.api.NoAnswerException;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.reduction.internal.model.StateSpace;
import dev.locus.reduction.internal.model.Target;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The iterative rational Krylov algorithm: the next model interpolates the target at the mirror
 * images of the present one's poles, so a fixed point meets the first-order conditions.
 *
 * <p>The plain iteration can cycle, or lose stability. Interpolating α·G + (1 − α)·Ĝ instead is a
 * step of length α down the gradient, so a search for α makes the error fall at every step.
 */
final class Irka {
  private static final double SHORTEST_STEP = 1e-7;
  private static final double LONGEST_STEP = 1024;

  private final Target target;
  private final LinearAlgebra algebra;
  private final Runnable checkpoint;

  Irka(Target target, LinearAlgebra algebra, Runnable checkpoint) {
    this.target = target;
    this.algebra = algebra;
    this.checkpoint = checkpoint;
  }

  /** The best stable model that the plain iteration meets, if it meets one. */
  Optional<Iterate> explore(Modes start, int iterations) {
    Optional<Iterate> best = Optional.empty();
    Optional<Modes> modes = Optional.of(start);
    double last = Double.NaN;
    for (int k = 0; k < iterations && modes.isPresent(); k++) {
      Modes present = modes.get();
      Optional<Iterate> next =
          attempt(
              () ->
                  measure(new Interpolation(target.model(), present, algebra).project(state -> 1)));
      double error = next.map(Iterate::error).orElse(Double.POSITIVE_INFINITY);
      if (error < best.map(Iterate::error).orElse(Double.POSITIVE_INFINITY)) {
        best = next;
      }
      if (Math.abs(error / last - 1) < 1e-5) {
        break;
      }
      last = error;
      modes =
          next.map(Iterate::model)
              .filter(StateSpace::isFinite)
              .flatMap(model -> attempt(() -> Modes.of(model, algebra)));
    }
    return best;
  }

  /**
   * Descends from a stable model until a step of unit length gains less than this share of the
   * error.
   */
  Iterate descend(Iterate start, int iterations, double tolerance) {
    Iterate present = start;
    double alpha = 1;
    for (int k = 0; k < iterations; k++) {
      StateSpace model = present.model();
      Optional<Interpolation> line =
          attempt(
              () ->
                  new Interpolation(
                      target.model().plus(model.triangular(algebra)),
                      Modes.of(model, algebra),
                      algebra));
      if (line.isEmpty()) {
        break;
      }
      Step step = search(line.get(), present, alpha);
      double gain = 1 - step.iterate().error() / present.error();
      present = step.iterate();
      alpha = step.alpha();
      if (!(gain > tolerance * Math.min(1, alpha))) {
        return new Iterate(present.model(), present.error(), true);
      }
    }
    return new Iterate(present.model(), present.error(), false);
  }

  Iterate measure(StateSpace model) {
    return new Iterate(model, target.distance(model), false);
  }

  private record Step(double alpha, Iterate iterate) {}

  /**
   * Doubles or halves a step length while that lowers the error; the present model if none does.
   */
  private Step search(Interpolation line, Iterate present, double guess) {
    Step best = step(line, present, guess);
    double factor = 0.5;
    if (best.iterate().error() < present.error() && guess < LONGEST_STEP) {
      Step longer = step(line, present, 2 * guess);
      if (longer.iterate().error() < best.iterate().error()) {
        best = longer;
        factor = 2;
      }
    }
    for (double alpha = factor * best.alpha();
        alpha >= SHORTEST_STEP && alpha <= LONGEST_STEP;
        alpha *= factor) {
      Step next = step(line, present, alpha);
      if (next.iterate().error() < best.iterate().error()) {
        best = next;
      } else if (best.iterate().error() < present.error()) {
        break;
      }
    }
    return best;
  }

  private Step step(Interpolation line, Iterate present, double alpha) {
    int own = target.model().order();
    return new Step(
        alpha,
        attempt(() -> measure(line.project(state -> state < own ? alpha : 1 - alpha)))
            .filter(next -> next.error() < present.error())
            .orElse(present));
  }

  /** The result of a step, unless it meets a singular matrix. */
  private <T> Optional<T> attempt(Supplier<T> step) {
    checkpoint.run();
    try {
      return Optional.of(step.get());
    } catch (NoAnswerException singular) {
      return Optional.empty();
    }
  }
}
