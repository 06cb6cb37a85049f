package dev.locus.reduction.internal.quadratic;

import dev.locus.reduction.internal.ball.Ball;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The precisions beyond doubles, and the climb through them of a path that doubles have lost. */
final class Ladder {
  static final int DOUBLE_BITS = 53;

  private final List<PreciseTracker<?>> rungs;

  /**
   * Where a climb ended.
   *
   * @param enclosure of the path's solution, if one was proved
   * @param multiple whether the path was followed all the way to a solution that is not simple
   */
  record Outcome(Optional<Enclosure> enclosure, boolean multiple) {}

  Ladder(QuadraticSystem system, List<Ball> gamma) {
    rungs =
        Stream.<Arithmetic<?>>of(
                new DoubleDoubles(), Arithmetic.withBits(256), Arithmetic.withBits(512))
            .<PreciseTracker<?>>map(
                arithmetic -> new PreciseTracker<>(new PreciseSystem<>(system, arithmetic), gamma))
            .toList();
  }

  /**
   * Continues a path on one rung after another, from the one with this index, until it is enclosed.
   */
  Outcome climb(Waypoint from, int firstRung, double caution, Runnable checkpoint) {
    Waypoint reached = from;
    for (PreciseTracker<?> rung : rungs.subList(firstRung, rungs.size())) {
      reached = rung.follow(reached, caution, checkpoint);
      Optional<Enclosure> enclosure =
          reached.t() < PreciseTracker.SMALLEST_T
              ? rung.system().enclose(reached.x())
              : Optional.empty();
      if (enclosure.isPresent()) {
        return new Outcome(enclosure, false);
      }
    }
    return new Outcome(Optional.empty(), reached.t() > 0 && reached.t() < 1e-100);
  }
}
