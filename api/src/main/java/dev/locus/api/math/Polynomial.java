package dev.locus.api.math;

import dev.locus.api.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A polynomial in named commuting variables.
 *
 * @param variables the names, largest first
 * @param terms the non-zero terms in the order in which they print, the leading or border term
 *     first
 * @param <C> the coefficients: {@link Complex} for floating point, or an exact type
 */
public record Polynomial<C>(List<String> variables, List<Term<C>> terms) {
  /**
   * A monomial with its coefficient.
   *
   * @param <C> the type of the coefficient
   */
  public record Term<C>(Monomial monomial, C coefficient) {}

  public Polynomial {
    variables = List.copyOf(variables);
    terms = List.copyOf(terms);
    for (Term<C> term : terms) {
      if (term.monomial().variables() != variables.size()) {
        throw new BadInputException(
            "the exponents " + term.monomial() + " do not match the variables " + variables);
      }
    }
  }

  /** The polynomial with the terms of a map, in the map's order. */
  public static <C> Polynomial<C> of(List<String> variables, Map<Monomial, C> terms) {
    return new Polynomial<>(
        variables,
        terms.entrySet().stream().map(e -> new Term<>(e.getKey(), e.getValue())).toList());
  }

  /** The coefficient of a monomial, if it occurs. */
  public Optional<C> coefficient(Monomial monomial) {
    return terms.stream()
        .filter(t -> t.monomial().equals(monomial))
        .map(Term::coefficient)
        .findFirst();
  }

  /** The total degree; −1 for the zero polynomial. */
  public int degree() {
    return terms.stream().mapToInt(t -> t.monomial().degree()).max().orElse(-1);
  }

  /** The same terms with each coefficient converted. */
  public <D> Polynomial<D> map(Function<C, D> convert) {
    return new Polynomial<>(
        variables,
        terms.stream().map(t -> new Term<>(t.monomial(), convert.apply(t.coefficient()))).toList());
  }

  /** The text {@code x^2*y - 3/2*y + 1}, with coefficients as they print themselves. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Term<C> term : terms) {
      String coefficient = String.valueOf(term.coefficient());
      boolean sum = Texts.isSum(coefficient);
      boolean negative = !sum && coefficient.startsWith("-");
      String factor = sum ? "(" + coefficient + ")" : coefficient.substring(negative ? 1 : 0);
      if (text.isEmpty()) {
        text.append(negative ? "-" : "");
      } else {
        text.append(negative ? " - " : " + ");
      }
      if (term.monomial().degree() == 0) {
        text.append(factor);
      } else {
        text.append(factor.equals("1") ? "" : factor + "*").append(term.monomial().text(variables));
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }
}
