package dev.locus.reduction.internal.global;

import dev.locus.api.internal.Numerals;
import dev.locus.api.reduction.Optimality;
import dev.locus.reduction.internal.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * The real stable critical points of an exact model in continuous time.
 *
 * @param points best first
 * @param optimality what is proved about the first
 * @param found the distinct complex solutions found
 * @param expected how many there are, with multiplicity
 * @param bits the highest precision that finding them took
 * @param warnings what the user should know
 */
public record Ranking(
    List<Point> points,
    Optimality optimality,
    long found,
    long expected,
    int bits,
    List<String> warnings) {
  /**
   * A critical point.
   *
   * @param model accurate far beyond doubles
   * @param error its H2 error
   */
  public record Point(Transfer model, double error) {}

  /** The error of the zero model is the norm; one this close to it approximates nothing. */
  private static final double USELESS = 1 - 1e-14;

  /** Orders the candidates, and decides by their bounds whether the first is the best. */
  static Ranking of(
      List<Candidate> candidates,
      double norm,
      long found,
      long expected,
      int bits,
      List<String> notes) {
    List<Candidate> stable =
        candidates.stream()
            .filter(c -> c.model().isPresent())
            .sorted(Comparator.comparing(c -> c.squaredError().toRational()))
            .toList();
    List<String> warnings = new ArrayList<>(notes);
    Optimality optimality = Optimality.CERTIFIED;
    if (found < expected || stable.isEmpty()) {
      optimality = Optimality.NONE;
      warnings.add(
          found < expected
              ? String.format(
                  Locale.ROOT,
                  "Only %,d of the %,d solutions were found: the others are multiple or beyond 512"
                      + " bits. No optimum is claimed.",
                  found,
                  expected)
              : "No solution could be proved real and stable. No optimum is claimed.");
    } else if (candidates.stream()
            .filter(c -> c.squaredError().minus(stable.get(0).squaredError()).sign() <= 0)
            .count()
        > 1) {
      optimality = Optimality.GLOBAL;
      warnings.add(
          "All solutions were enclosed, but interval bounds cannot separate the best from another:"
              + " they tie to within the working precision.");
    }
    long undecided =
        candidates.stream()
            .filter(c -> c.model().isEmpty() && !(c.squaredError().rootOfSize() > USELESS * norm))
            .count();
    if (undecided > 0) {
      warnings.add(
          "The list of critical points leaves out "
              + Numerals.count(undecided, "solution")
              + " that may lie on the boundary of stability.");
    }
    return new Ranking(
        stable.stream()
            .map(c -> new Point(c.model().orElseThrow(), c.squaredError().rootOfSize()))
            .toList(),
        optimality,
        found,
        expected,
        bits,
        warnings);
  }
}
