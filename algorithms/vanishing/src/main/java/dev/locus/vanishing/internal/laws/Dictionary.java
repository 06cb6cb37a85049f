package dev.locus.vanishing.internal.laws;

import dev.locus.api.math.Monomial;
import dev.locus.vanishing.internal.rows.Term;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The terms in which a law is sought: an order ideal that leaves out one term of each known law,
 * and so all its multiples.
 *
 * @param variables the number of variables
 * @param excluded the terms whose multiples are left out
 */
record Dictionary(int variables, List<Monomial> excluded) {
  Dictionary without(Monomial term) {
    return new Dictionary(variables, Stream.concat(excluded.stream(), Stream.of(term)).toList());
  }

  /** The variables that are not excluded altogether. */
  List<Integer> active() {
    return IntStream.range(0, variables)
        .filter(i -> !excluded.contains(Monomial.variable(variables, i)))
        .boxed()
        .toList();
  }

  /**
   * Its terms in some variables up to a degree, lowest first; empty if there are more than a limit.
   */
  Optional<List<Term>> terms(List<Integer> among, int degree, int limit) {
    Set<Term> terms = new LinkedHashSet<>(List.of(Term.of(Monomial.one(variables))));
    for (int d = 0; d < degree; d++) {
      for (Term lower : List.copyOf(terms)) {
        if (lower.monomial().degree() == d) {
          among.stream()
              .map(lower::times)
              .filter(term -> excluded.stream().noneMatch(m -> m.divides(term.monomial())))
              .forEach(terms::add);
        }
        if (terms.size() > limit) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(List.copyOf(terms));
  }
}
