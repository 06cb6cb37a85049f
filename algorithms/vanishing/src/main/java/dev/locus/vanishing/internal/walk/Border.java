package dev.locus.vanishing.internal.walk;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import dev.locus.vanishing.internal.rows.Space;
import dev.locus.vanishing.internal.rows.Term;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * The rules of a walk: which terms come next, which may not join the order ideal, and when to stop.
 *
 * @param space the variables and generators
 * @param order the term order
 * @param strict whether a term joins only after all its divisors (Algorithm 23)
 * @param forbidden terms that never join, nor do their multiples
 * @param maxDegree the last degree
 * @param maxTerms the most terms of order ideal and border, past which the walk is refused
 * @param goesOn given a degree and the number of terms that it needs, whether to take it
 */
public record Border(
    Space space,
    TermOrder order,
    boolean strict,
    List<Monomial> forbidden,
    int maxDegree,
    int maxTerms,
    BiPredicate<Integer, Integer> goesOn) {
  /** What the factors of c columns take at most, in multiples of c² bytes. */
  private static final int BYTES_PER_ENTRY = 56;

  /**
   * The unvisited generators and border terms of the lowest degree above {@code done}, in
   * increasing order.
   */
  List<Term> next(List<Term> orderIdeal, int done) {
    Set<Term> terms = new HashSet<>();
    for (int generator = 0; generator < space.generators().size(); generator++) {
      terms.add(new Term(generator, Monomial.one(space.variables())));
    }
    for (Term term : orderIdeal) {
      for (int i = 0;
          degree(term) == done && i < space.variables() && terms.size() <= 2L * maxTerms;
          i++) {
        terms.add(term.times(i));
      }
    }
    int degree = terms.stream().mapToInt(this::degree).filter(d -> d > done).min().orElse(-1);
    return terms.stream()
        .filter(term -> degree(term) == degree)
        .sorted(
            Comparator.comparing(space.generators()::leading, order).thenComparing(Term::generator))
        .toList();
  }

  int degree(Term term) {
    return space.generators().leading(term).degree();
  }

  /** Whether the term must become a border term, whatever its values. */
  boolean bars(Term term, Set<Term> orderIdeal) {
    Monomial leading = space.generators().leading(term);
    return (strict && !orderIdeal.containsAll(term.divisors()))
        || forbidden.stream().anyMatch(monomial -> monomial.divides(leading));
  }

  /**
   * Whether to take a degree.
   *
   * @param terms the order ideal and that degree's border
   * @param earlier the border terms of lower degree
   * @throws NoAnswerException if the degree is wanted but too large
   */
  boolean takes(int degree, int terms, int earlier) {
    if (degree > maxDegree || !goesOn.test(degree, terms + earlier)) {
      return false;
    }
    String advice =
        "; raise --eps, or use "
            + (degree > 1 ? "--max-degree " + (degree - 1) + " or " : "")
            + "fewer --columns";
    if (terms + earlier > maxTerms) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "degree "
              + degree
              + " needs more than the limit of "
              + Numerals.count(maxTerms, "term")
              + advice
              + "; --max-terms raises the limit");
    } else if ((double) BYTES_PER_ENTRY * terms * terms * (space.complex() ? 4 : 1)
        > Runtime.getRuntime().maxMemory()) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the "
              + Numerals.count(terms, "term")
              + " of degree "
              + degree
              + " do not fit the heap"
              + advice
              + "; LOCUS_OPTS=-Xmx... raises the heap");
    }
    return true;
  }
}
