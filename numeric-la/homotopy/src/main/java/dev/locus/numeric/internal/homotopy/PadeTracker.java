package dev.locus.numeric.internal.homotopy;

import dev.locus.api.homotopy.PathEnd;
import dev.locus.api.homotopy.PathEnds;
import dev.locus.api.homotopy.TrackingProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** Follows all paths of a problem in parallel. The ends do not depend on the number of threads. */
public final class PadeTracker implements Solver<TrackingProblem, PathEnds> {
  static final String NAME = "pade";

  @Override
  public PathEnds solve(TrackingProblem problem, Context context) {
    PathEnd[] ends = new PathEnd[problem.paths()];
    AtomicInteger next = new AtomicInteger();
    context.parallel(
        Math.min(ends.length, context.settings().threads()),
        worker -> {
          PathFollower follower =
              new PathFollower(problem.homotopy(), problem.options(), context::checkpoint);
          for (int i = next.getAndIncrement(); i < ends.length; i = next.getAndIncrement()) {
            ends[i] = follower.follow(problem.starts().apply(i), problem.from(), problem.to());
          }
        });
    return new PathEnds(NAME, Arrays.asList(ends));
  }
}
