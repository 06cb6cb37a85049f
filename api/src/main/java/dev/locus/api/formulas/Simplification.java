package dev.locus.api.formulas;

import dev.locus.api.Result;
import java.util.List;

/**
 * A formula with the value of the one that was given.
 *
 * @param method the solver that ran
 * @param warnings what the user should know
 * @param result the formula
 * @param terms its number of summands, over all entries of a block matrix; 0 for zero
 * @param invertible the matrices that were taken to be invertible, and the scalars taken not to be
 *     zero
 * @param complete whether a complete Gröbner basis was at hand, so that no rule was missed
 */
public record Simplification(
    String method,
    List<String> warnings,
    Formula result,
    int terms,
    List<Formula> invertible,
    boolean complete)
    implements Result {
  public Simplification {
    warnings = List.copyOf(warnings);
    invertible = List.copyOf(invertible);
  }
}
