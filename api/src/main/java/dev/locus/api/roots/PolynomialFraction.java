package dev.locus.api.roots;

import dev.locus.api.BadInputException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import java.util.List;
import java.util.Map;

/**
 * A quotient of polynomials.
 *
 * @param numerator any polynomial
 * @param denominator a polynomial that is not zero
 */
public record PolynomialFraction(
    Polynomial<GaussianRational> numerator, Polynomial<GaussianRational> denominator) {
  public PolynomialFraction {
    if (denominator.terms().stream().allMatch(term -> term.coefficient().isZero())) {
      throw new BadInputException("division by zero");
    }
  }

  /** A polynomial as a quotient. */
  public static PolynomialFraction of(Polynomial<GaussianRational> polynomial) {
    List<String> variables = polynomial.variables();
    return new PolynomialFraction(
        polynomial,
        Polynomial.of(variables, Map.of(Monomial.one(variables.size()), GaussianRational.ONE)));
  }
}
