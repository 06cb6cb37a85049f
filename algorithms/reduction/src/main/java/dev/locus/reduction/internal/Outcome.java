package dev.locus.reduction.internal;

import dev.locus.api.reduction.Optimality;
import dev.locus.api.reduction.Reduction;
import dev.locus.reduction.internal.model.StateSpace;
import dev.locus.reduction.internal.model.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a method found, in continuous time.
 *
 * @param method the one that ran
 * @param best the answer
 * @param criticalPoints best first
 * @param optimality what is known about the answer
 * @param count the solutions found and expected, and the bits that took; it lists no points
 * @param warnings what the user should know
 */
record Outcome(
    Method method,
    Model best,
    List<Model> criticalPoints,
    Optimality optimality,
    Reduction.Search count,
    List<String> warnings) {
  private static final Reduction.Search UNCOUNTED = new Reduction.Search(List.of(), 0, 0, 53);

  /**
   * A reduced model.
   *
   * @param realisation in doubles
   * @param transfer its transfer function, where that is known beyond doubles
   * @param error its H2 error
   */
  record Model(StateSpace realisation, Optional<Transfer> transfer, double error) {
    Model(StateSpace realisation, double error) {
      this(realisation, Optional.empty(), error);
    }

    Model(Transfer transfer, double error) {
      this(transfer.realise(), Optional.of(transfer), error);
    }
  }

  /** The outcome of a method that counts no solutions. */
  Outcome(
      Method method,
      Model best,
      List<Model> criticalPoints,
      Optimality optimality,
      List<String> warnings) {
    this(method, best, criticalPoints, optimality, UNCOUNTED, warnings);
  }

  /** This outcome with a warning before its own. */
  Outcome noting(String warning) {
    return new Outcome(
        method,
        best,
        criticalPoints,
        optimality,
        count,
        Stream.concat(Stream.of(warning), warnings.stream()).toList());
  }
}
