package dev.locus.vanishing.internal.walk;

import dev.locus.api.math.Complex;
import dev.locus.vanishing.internal.rows.Term;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a walk has found, in the scaled variables.
 *
 * @param orderIdeal its terms, in the order in which they joined
 * @param relations one for each border term that was reached
 * @param complete whether the whole border was reached
 * @param complement polynomials that stand in for the order ideal, in an H-basis
 * @param warnings what limits it
 */
public record Basis(
    List<Term> orderIdeal,
    List<Fitted> relations,
    boolean complete,
    List<Map<Term, Complex>> complement,
    List<String> warnings) {
  /** Whether every divisor of a term of the order ideal is in it. */
  public boolean isClosed() {
    Set<Term> terms = Set.copyOf(orderIdeal);
    return orderIdeal.stream().allMatch(term -> terms.containsAll(term.divisors()));
  }
}
