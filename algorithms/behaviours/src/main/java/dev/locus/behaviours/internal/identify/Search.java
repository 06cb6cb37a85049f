package dev.locus.behaviours.internal.identify;

import dev.locus.api.behaviours.Identification;
import java.util.List;
import java.util.Optional;

/** Collects equations from one stencil after another. */
interface Search {
  /**
   * What a stencil offers beyond the equations so far.
   *
   * @param confirmed whether the Hankel matrix has at least twice as many rows as its rank; with
   *     fewer, it may have a kernel only for want of data
   * @param accept adds those equations
   */
  record Offer(boolean confirmed, Runnable accept) {
    static Offer of(long rows, int rank, Runnable accept) {
      return new Offer(rows >= 2L * rank, accept);
    }
  }

  /** Empty if the stencil has nothing new. It must fit somewhere. */
  Optional<Offer> examine(Hankel hankel);

  /** Whether there is an equation yet. */
  boolean hasFound();

  Identification result(String method, List<String> warnings);
}
