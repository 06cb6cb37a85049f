package dev.locus.api.roots;

import dev.locus.api.Result;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The roots of a polynomial system.
 *
 * @param method the methods that found roots, joined by {@code +}
 * @param warnings what the user should know
 * @param backend the linear algebra that ran, if any did
 * @param variables the unknowns
 * @param digits the significant digits of each coordinate
 * @param solutions the distinct roots, real ones first; none if there are infinitely many
 * @param count how many there must be
 * @param methodsAgree whether two independent methods gave the same roots, if both ran in full
 */
public record Roots(
    String method,
    List<String> warnings,
    Optional<String> backend,
    List<String> variables,
    int digits,
    List<Root> solutions,
    Count count,
    Optional<Boolean> methodsAgree)
    implements Result {
  /**
   * The size of the set of roots, known apart from the roots themselves.
   *
   * @param dimension −1 for no root, 0 for finitely many, and more for a curve, a surface and so on
   * @param withMultiplicity the dimension of the quotient ring; empty if it is infinite
   * @param source what it follows from
   */
  public record Count(int dimension, OptionalLong withMultiplicity, Source source) {}

  /** What a count follows from. */
  public enum Source {
    /** Bézout's theorem: as many simple roots were found as the product of the degrees allows. */
    BEZOUT,
    /** Gröbner bases modulo two random primes, which agreed. */
    GROEBNER
  }

  public Roots {
    warnings = List.copyOf(warnings);
    variables = List.copyOf(variables);
    solutions = List.copyOf(solutions);
  }

  /** The sum of the multiplicities. */
  public long found() {
    return solutions.stream().mapToLong(Root::multiplicity).sum();
  }

  /** Whether the multiplicities add up to the dimension of the quotient ring. */
  public boolean isComplete() {
    return count.withMultiplicity().equals(OptionalLong.of(found()));
  }

  /** The distinct values of the problem's function: real ones first, each kind increasing. */
  public List<DecimalComplex> criticalValues() {
    return solutions.stream()
        .flatMap(root -> root.value().stream())
        .distinct()
        .sorted(
            Comparator.<DecimalComplex, Boolean>comparing(value -> !value.isReal())
                .thenComparing(DecimalComplex::re)
                .thenComparing(DecimalComplex::im))
        .toList();
  }
}
