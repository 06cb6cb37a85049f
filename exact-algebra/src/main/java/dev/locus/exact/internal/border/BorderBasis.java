package dev.locus.exact.internal.border;

import static java.util.Objects.requireNonNull;

import dev.locus.api.BadInputException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.ring.PolynomialRing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A border prebasis over Q(i).
 *
 * @param ring the variables and their order
 * @param orderIdeal its terms
 * @param polynomials one for each border term, which comes first and has the coefficient 1
 */
public record BorderBasis(
    PolynomialRing<GaussianRational> ring,
    List<Monomial> orderIdeal,
    List<Polynomial<GaussianRational>> polynomials) {
  /**
   * f = Σ quotients·polynomials + remainder.
   *
   * @param quotients one for each polynomial of the basis
   * @param remainder a combination of the order ideal
   */
  public record Quotients(
      List<Polynomial<GaussianRational>> quotients, Polynomial<GaussianRational> remainder) {}

  /**
   * The terms that are a variable times a term of the order ideal, but not in it, in increasing
   * order.
   */
  public static List<Monomial> border(List<Monomial> orderIdeal, TermOrder order) {
    Set<Monomial> inside = Set.copyOf(orderIdeal);
    return orderIdeal.stream()
        .flatMap(term -> IntStream.range(0, term.variables()).mapToObj(term::timesVariable))
        .filter(term -> !inside.contains(term))
        .distinct()
        .sorted(order)
        .toList();
  }

  /** Refuses terms that repeat or lack a divisor. */
  public static void requireOrderIdeal(List<Monomial> terms, List<String> variables) {
    Set<Monomial> inside = new HashSet<>();
    for (Monomial term : terms) {
      if (term.variables() != variables.size() || !inside.add(term)) {
        throw new BadInputException(
            "the order ideal's term " + term + " is repeated, or does not match the variables");
      }
    }
    for (Monomial term : terms) {
      IntStream.range(0, variables.size())
          .filter(i -> term.exponent(i) > 0)
          .mapToObj(term::dividedByVariable)
          .filter(divisor -> !inside.contains(divisor))
          .findFirst()
          .ifPresent(
              divisor -> {
                throw new BadInputException(
                    "the order ideal has "
                        + term.text(variables)
                        + " but not its divisor "
                        + divisor.text(variables));
              });
    }
  }

  /**
   * Border division (Algorithm 17): each step removes a term of the highest index, which is its
   * distance from the order ideal.
   */
  public Quotients divide(Polynomial<GaussianRational> f, Context context) {
    requireOrderIdeal(orderIdeal, ring.variables());
    List<Monomial> borderTerms =
        polynomials.stream().map(g -> g.terms().get(0).monomial()).toList();
    Set<Monomial> inside = Set.copyOf(orderIdeal);
    if (inside.isEmpty()
        || !Set.copyOf(borderTerms).equals(Set.copyOf(border(orderIdeal, ring.order())))
        || !polynomials.stream()
            .allMatch(
                g ->
                    g.terms().get(0).coefficient().equals(GaussianRational.ONE)
                        && g.terms().stream()
                            .skip(1)
                            .allMatch(term -> inside.contains(term.monomial())))) {
      throw new BadInputException(
          "the relations are not a whole border prebasis; compute them without --max-degree");
    }
    Map<Monomial, Integer> indices = new HashMap<>();
    ToIntFunction<Monomial> index =
        term ->
            indices.computeIfAbsent(
                term,
                t ->
                    t.degree()
                        - orderIdeal.stream()
                            .filter(o -> o.divides(t))
                            .mapToInt(Monomial::degree)
                            .max()
                            .orElse(0));
    TreeMap<Monomial, GaussianRational> rest =
        new TreeMap<>(Comparator.comparingInt(index).thenComparing(ring.order()));
    f.terms()
        .forEach(term -> rest.merge(term.monomial(), term.coefficient(), GaussianRational::plus));
    List<List<Polynomial.Term<GaussianRational>>> quotients =
        polynomials.stream()
            .<List<Polynomial.Term<GaussianRational>>>map(g -> new ArrayList<>())
            .toList();
    while (!rest.isEmpty() && index.applyAsInt(rest.lastKey()) > 0) {
      context.checkpoint();
      Monomial top = rest.lastKey();
      GaussianRational coefficient = requireNonNull(rest.remove(top));
      int i =
          IntStream.range(0, borderTerms.size())
              .filter(
                  b ->
                      borderTerms.get(b).divides(top)
                          && top.degree() - borderTerms.get(b).degree()
                              == index.applyAsInt(top) - 1)
              .findFirst()
              .orElseThrow();
      Monomial factor = top.dividedBy(borderTerms.get(i));
      quotients.get(i).add(new Polynomial.Term<>(factor, coefficient));
      polynomials.get(i).terms().stream()
          .skip(1)
          .forEach(
              term ->
                  rest.merge(
                      term.monomial().times(factor),
                      term.coefficient().times(coefficient).negate(),
                      GaussianRational::plus));
    }
    return new Quotients(
        quotients.stream().map(terms -> ring.sum(terms.stream())).toList(),
        ring.sum(
            rest.entrySet().stream()
                .map(term -> new Polynomial.Term<>(term.getKey(), term.getValue()))));
  }
}
