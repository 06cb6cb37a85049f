package dev.locus.api.formulas;

import dev.locus.api.Result;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A Gröbner basis in noncommuting variables, or its beginning.
 *
 * @param method the solver that ran
 * @param warnings what the user should know
 * @param symbols all variables in ascending order, the order on words, and the declarations that
 *     reading the basis takes; no assumptions
 * @param basis monic polynomials, each with its leading word first, in ascending order of those
 * @param perDegree how many leading words have each length
 * @param maxDegree the bound on the degree that was in force
 * @param cut the bound that ended the run, if the basis is not known to be complete
 * @param certified whether every step was made or checked in exact arithmetic; if not, large steps
 *     were checked modulo random primes
 */
public record FreeBasis(
    String method,
    List<String> warnings,
    Hypotheses symbols,
    List<Formula> basis,
    SortedMap<Integer, Integer> perDegree,
    int maxDegree,
    Optional<Cut> cut,
    boolean certified)
    implements Result {
  /** The bounds that can end a run. */
  public enum Cut {
    DEGREE,
    SIZE,
    TIME,
    MEMORY;

    /** The name in lower case. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public FreeBasis {
    warnings = List.copyOf(warnings);
    basis = List.copyOf(basis);
    perDegree = Collections.unmodifiableSortedMap(new TreeMap<>(perDegree));
  }

  /** Whether the basis is complete. One that is cut may be finite all the same. */
  public boolean finite() {
    return cut.isEmpty();
  }

  /** The basis as the hypotheses of another problem. */
  public Hypotheses asHypotheses() {
    return symbols.withAssumptions(basis.stream().map(Formula::toString).toList());
  }
}
