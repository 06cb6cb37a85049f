package dev.locus.exact.internal.ring;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.order.StandardOrders;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Polynomials over a field, with their terms in decreasing order.
 *
 * @param field the coefficients
 * @param variables the names, largest first
 * @param order sorts the terms
 * @param <C> the coefficients
 */
public record PolynomialRing<C>(Field<C> field, List<String> variables, TermOrder order)
    implements Ring<Polynomial<C>> {
  public PolynomialRing {
    variables = List.copyOf(variables);
    if (Set.copyOf(variables).size() != variables.size()) {
      throw new BadInputException("a variable is listed twice in " + variables);
    }
  }

  /** The ring under degrevlex. */
  public PolynomialRing(Field<C> field, List<String> variables) {
    this(field, variables, StandardOrders.DEGREVLEX.onTerms(variables.size()));
  }

  /** The sum of terms that may come in any order, repeat or be zero. */
  public Polynomial<C> sum(Stream<Polynomial.Term<C>> terms) {
    Map<Monomial, C> sums = new TreeMap<>(order.reversed());
    terms.forEachOrdered(term -> sums.merge(term.monomial(), term.coefficient(), field::add));
    sums.values().removeIf(field::isZero);
    return Polynomial.of(variables, sums);
  }

  public Polynomial<C> term(Monomial monomial, C coefficient) {
    return sum(Stream.of(new Polynomial.Term<>(monomial, coefficient)));
  }

  public Polynomial<C> constant(C value) {
    return term(Monomial.one(variables.size()), value);
  }

  public Polynomial<C> variable(int index) {
    return term(Monomial.variable(variables.size(), index), field.one());
  }

  @Override
  public Polynomial<C> zero() {
    return new Polynomial<>(variables, List.of());
  }

  @Override
  public Polynomial<C> one() {
    return constant(field.one());
  }

  @Override
  public Polynomial<C> add(Polynomial<C> a, Polynomial<C> b) {
    return sum(Stream.concat(a.terms().stream(), b.terms().stream()));
  }

  @Override
  public Polynomial<C> negate(Polynomial<C> a) {
    return a.map(field::negate);
  }

  @Override
  public Polynomial<C> multiply(Polynomial<C> a, Polynomial<C> b) {
    return sum(
        a.terms().stream()
            .flatMap(
                s ->
                    b.terms().stream()
                        .map(
                            t ->
                                new Polynomial.Term<>(
                                    s.monomial().times(t.monomial()),
                                    field.multiply(s.coefficient(), t.coefficient())))));
  }

  /** The value at a point. */
  public C evaluate(Polynomial<C> polynomial, List<C> point) {
    C sum = field.zero();
    for (Polynomial.Term<C> term : polynomial.terms()) {
      C product = term.coefficient();
      for (int i = 0; i < point.size(); i++) {
        product = field.multiply(product, field.power(point.get(i), term.monomial().exponent(i)));
      }
      sum = field.add(sum, product);
    }
    return sum;
  }
}
