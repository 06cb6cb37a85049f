package dev.locus.reduction.internal.quadratic;

import dev.locus.api.homotopy.PathEnd;
import dev.locus.api.homotopy.TrackingOptions;
import dev.locus.api.homotopy.TrackingProblem;
import dev.locus.api.internal.Numerals;
import dev.locus.api.spi.Context;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds all solutions by following the 2^N paths of a {@link QuadraticHomotopy}.
 *
 * <p>The shared tracker follows every path in doubles. A path that it loses, or whose end fails
 * Krawczyk's test, goes on in higher precision. Paths that end in one enclosure, or in none, are
 * followed again from their starts, with more caution and then more bits.
 */
public final class HomotopyMethod {
  /** Caution and first rung of the {@link Ladder} in each round; −1 is doubles. */
  private record Round(double caution, int rung) {}

  private static final List<Round> ROUNDS =
      List.of(
          new Round(1, -1),
          new Round(30, -1),
          new Round(1000, -1),
          new Round(30, 0),
          new Round(1000, 1));

  private static final int BATCH = 4096;
  private static final int PATHS_PER_TASK = 16;
  private static final int MAX_DOUBLE_STEPS = 400;

  private final QuadraticSystem system;
  private final Context context;
  private final QuadraticHomotopy homotopy;
  private final Ladder ladder;
  private final @Nullable Enclosure[] enclosures;
  private final boolean[] multiple;

  private HomotopyMethod(QuadraticSystem system, Context context) {
    this.system = system;
    this.context = context;
    homotopy = new QuadraticHomotopy(system, context.settings().seed());
    ladder = new Ladder(system, homotopy.gamma());
    enclosures = new Enclosure[1 << system.size()];
    multiple = new boolean[enclosures.length];
  }

  /** The bytes of heap that a system of this size needs. */
  public static double memory(int size) {
    return Math.scalb(24.0 * size + 200, size);
  }

  public static Census solve(QuadraticSystem system, Context context) {
    return new HomotopyMethod(system, context).run();
  }

  private Census run() {
    int[] open = IntStream.range(0, enclosures.length).toArray();
    BitSet repeats = new BitSet();
    for (int r = 0; r < ROUNDS.size() && open.length > 0; r++) {

      for (int first = 0; first < open.length; first += BATCH) {
        context
            .settings()
            .progress()
            .report(
                (r == 0 ? "tracking " : "retracking ") + Numerals.count(open.length, "path"),
                first,
                open.length);
        follow(
            Arrays.copyOfRange(open, first, Math.min(open.length, first + BATCH)), ROUNDS.get(r));
      }

      Overlaps.Found overlaps = Overlaps.among(enclosures, system.size(), context::checkpoint);
      repeats = overlaps.repeats();
      open =
          IntStream.range(0, enclosures.length)
              .filter(k -> overlaps.involved().get(k) || (enclosures[k] == null && !multiple[k]))
              .toArray();
    }
    return Census.of(system, enclosures, repeats);
  }

  private void follow(int[] paths, Round round) {
    if (round.rung() >= 0) {
      context.parallel(
          paths.length,
          k ->
              climb(paths[k], new Waypoint(Enclosure.toBalls(homotopy.start(paths[k])), 1), round));
      return;
    }
    TrackingOptions options =
        TrackingOptions.defaults()
            .withCaution(round.caution())
            .withMaxSteps(MAX_DOUBLE_STEPS)
            .withSmallScale(1e-150);

    List<PathEnd> ends =
        context
            .solve(
                new TrackingProblem(
                    homotopy, paths.length, k -> homotopy.start(paths[k]), 1, 0, options))
            .ends();

    context.parallel(
        (paths.length + PATHS_PER_TASK - 1) / PATHS_PER_TASK,
        task -> {
          DoubleKrawczyk test = new DoubleKrawczyk(homotopy);
          for (int k = task * PATHS_PER_TASK;
              k < Math.min(paths.length, (task + 1) * PATHS_PER_TASK);
              k++) {
            PathEnd end = ends.get(k);
            enclosures[paths[k]] =
                end.status() == PathEnd.Status.ARRIVED
                    ? test.enclose(end.point()).orElse(null)
                    : null;
            if (enclosures[paths[k]] == null) {
              climb(paths[k], new Waypoint(Enclosure.toBalls(end.point()), end.t()), round);
            }
          }
        });
  }

  private void climb(int path, Waypoint from, Round round) {
    Ladder.Outcome outcome =
        ladder.climb(from, Math.max(0, round.rung()), round.caution(), context::checkpoint);
    enclosures[path] = outcome.enclosure().orElse(null);
    multiple[path] = outcome.multiple();
  }
}
