package dev.locus.vanishing.internal.rows;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.TermOrder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The polynomials that generate a subideal, in the table's units, each divided by the 1-norm of its
 * scaled coefficients.
 *
 * @param polynomials each with its leading term first
 */
public record Subideal(List<Map<Monomial, Complex>> polynomials) implements Serializable {
  /** The whole ring. */
  public static Subideal one(int variables) {
    return new Subideal(List.of(Map.of(Monomial.one(variables), Complex.ONE)));
  }

  /** The user's generators, matched to the variables by name; the whole ring if there are none. */
  public static Subideal of(
      List<Polynomial<Complex>> given, Coordinates coordinates, TermOrder order) {
    List<String> names = coordinates.names();
    List<Map<Monomial, Complex>> polynomials = new ArrayList<>();
    for (Polynomial<Complex> generator : given) {
      SortedMap<Monomial, Complex> terms = new TreeMap<>(order.reversed());
      generator
          .terms()
          .forEach(
              term ->
                  terms.merge(
                      rename(term.monomial(), generator.variables(), names),
                      term.coefficient(),
                      Complex::plus));
      terms.values().removeIf(Complex::isZero);
      double norm = coordinates.fromTable(terms).values().stream().mapToDouble(Complex::abs).sum();
      if (!(norm > 0 && Double.isFinite(norm))) {
        throw new BadInputException(
            "the subideal's generator " + generator + " must be finite and not zero");
      }
      terms.replaceAll((monomial, coefficient) -> coefficient.times(1 / norm));
      polynomials.add(new LinkedHashMap<>(terms));
    }
    return given.isEmpty() ? one(names.size()) : new Subideal(List.copyOf(polynomials));
  }

  public int size() {
    return polynomials.size();
  }

  /** Whether the only generator is a constant. */
  public boolean isWholeRing() {
    return size() == 1
        && polynomials.get(0).keySet().stream().allMatch(monomial -> monomial.degree() == 0);
  }

  /** The leading monomial of a term. */
  public Monomial leading(Term term) {
    return term.monomial().times(polynomials.get(term.generator()).keySet().iterator().next());
  }

  /**
   * A combination of terms as a polynomial in the table's units. It lies in the subideal exactly.
   */
  public Map<Monomial, Complex> expand(Map<Term, Complex> combination, Coordinates coordinates) {
    Map<Integer, Map<Monomial, Complex>> factors = new TreeMap<>();
    combination.forEach(
        (term, coefficient) ->
            factors
                .computeIfAbsent(term.generator(), g -> new LinkedHashMap<>())
                .put(term.monomial(), coefficient));
    Map<Monomial, Complex> sum = new LinkedHashMap<>();
    factors.forEach(
        (generator, factor) ->
            coordinates
                .toTable(factor)
                .forEach(
                    (a, x) ->
                        polynomials
                            .get(generator)
                            .forEach((b, y) -> sum.merge(a.times(b), x.times(y), Complex::plus))));
    sum.values().removeIf(Complex::isZero);
    return sum;
  }

  private static Monomial rename(Monomial monomial, List<String> from, List<String> to) {
    int[] exponents = new int[to.size()];
    Term.of(monomial)
        .support()
        .forEach(
            i -> {
              if (!to.contains(from.get(i))) {
                throw BadInputException.unknown("variable", from.get(i), to).at("the subideal");
              }
              exponents[to.indexOf(from.get(i))] += monomial.exponent(i);
            });
    return Monomial.of(exponents);
  }
}
