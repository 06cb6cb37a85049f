package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where each variable takes each term of a finite {@link Staircase}. The terms of the staircase are
 * numbered from 0 and those of its border after them, each in increasing order.
 */
public final class MultiplicationTable {
  /**
   * The normal form of a border term that is no corner is that of an earlier one times a variable.
   *
   * @param variable the factor
   * @param earlier the place of the earlier term in the border
   */
  public record Step(int variable, int earlier) {}

  private final List<Monomial> terms;
  private final List<Monomial> border;
  private final Map<Monomial, Integer> numbers = new HashMap<>();
  private final int[][] products;

  public MultiplicationTable(Staircase staircase, Comparator<Monomial> order) {
    terms = staircase.terms(order);
    terms.forEach(term -> numbers.put(term, numbers.size()));
    border =
        terms.stream()
            .flatMap(
                term -> IntStream.range(0, staircase.variables()).mapToObj(term::timesVariable))
            .filter(term -> !numbers.containsKey(term))
            .distinct()
            .sorted(order)
            .toList();
    border.forEach(term -> numbers.put(term, numbers.size()));
    products = new int[staircase.variables()][];
    Arrays.setAll(
        products, i -> terms.stream().mapToInt(term -> number(term.timesVariable(i))).toArray());
  }

  /** The dimension of the quotient ring. */
  public int size() {
    return terms.size();
  }

  public int variables() {
    return products.length;
  }

  public List<Monomial> terms() {
    return terms;
  }

  public List<Monomial> border() {
    return border;
  }

  /** The number of a term of the staircase or its border. */
  public int number(Monomial term) {
    return Objects.requireNonNull(numbers.get(term));
  }

  /** The number of a variable times the term with a number. */
  public int product(int variable, int term) {
    return products[variable][term];
  }

  /** How the normal form of a border term follows; empty for a corner. */
  public Optional<Step> step(Monomial borderTerm) {
    return IntStream.range(0, variables())
        .filter(i -> borderTerm.exponent(i) > 0)
        .mapToObj(i -> new Step(i, number(borderTerm.dividedByVariable(i)) - size()))
        .filter(step -> step.earlier >= 0)
        .findFirst();
  }
}
