package dev.locus.formulas.internal.theory;

import dev.locus.api.Progress;
import dev.locus.api.formulas.FreeBasis;
import dev.locus.exact.internal.free.Budget;
import dev.locus.exact.internal.free.Completion;
import dev.locus.exact.internal.free.Rule;
import java.util.List;
import java.util.Optional;

/**
 * How far a completion got.
 *
 * @param rules generators of the ideal
 * @param cut the bound that ended the run; {@code TIME} also stands for a bound on work
 * @param <C> the coefficients
 */
public record Outcome<C>(List<Rule<C>> rules, Optional<FreeBasis.Cut> cut) {
  /** Runs a completion until it ends or meets a bound. */
  public static <C> Outcome<C> of(
      Completion<C> completion, int maxDegree, int maxSize, Progress progress) {
    List<Rule<C>> rules = completion.rules();
    try {
      while (completion.step(maxDegree)) {
        List<Rule<C>> next = completion.rules();
        if (next.size() > Math.max(maxSize, rules.size())) {
          return new Outcome<>(rules, Optional.of(FreeBasis.Cut.SIZE));
        }
        rules = next;
        progress.report("degree of the basis", completion.degree(), maxDegree);
      }
      return new Outcome<>(
          rules, completion.isComplete() ? Optional.empty() : Optional.of(FreeBasis.Cut.DEGREE));
    } catch (Budget.Exhausted e) {
      return new Outcome<>(
          rules,
          Optional.of(
              e.limit() == Budget.Limit.MEMORY ? FreeBasis.Cut.MEMORY : FreeBasis.Cut.TIME));
    }
  }

  /** Whether the rules say that 1 = 0. */
  public boolean isContradictory() {
    return rules.stream().anyMatch(rule -> rule.lead().length() == 0);
  }
}
