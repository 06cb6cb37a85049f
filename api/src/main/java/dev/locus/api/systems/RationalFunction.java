package dev.locus.api.systems;

import dev.locus.api.BadInputException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A quotient of polynomials in real parameters. Solvers return it in lowest terms, with integer
 * coefficients and a real denominator.
 *
 * @param numerator in the same variables as the denominator
 * @param denominator not zero
 */
public record RationalFunction(
    Polynomial<GaussianRational> numerator, Polynomial<GaussianRational> denominator) {
  private static final Pattern ONE_FACTOR = Pattern.compile("[\\p{L}\\p{Nd}_^]+");

  public RationalFunction {
    if (denominator.terms().isEmpty()) {
      throw new BadInputException("division by zero");
    }
  }

  /** A number. */
  public static RationalFunction of(GaussianRational value) {
    return new RationalFunction(constant(value), constant(GaussianRational.ONE));
  }

  /** The value, if no parameter occurs. */
  public Optional<GaussianRational> constant() {
    if (numerator.degree() > 0 || denominator.degree() > 0) {
      return Optional.empty();
    }
    return Optional.of(
        numerator.terms().isEmpty()
            ? GaussianRational.ZERO
            : numerator
                .terms()
                .get(0)
                .coefficient()
                .dividedBy(denominator.terms().get(0).coefficient()));
  }

  /** Text that reads back as the same function: {@code a + 1} or {@code (a + 1)/(2*b)}. */
  @Override
  public String toString() {
    return constant().map(GaussianRational::toString).orElseGet(this::quotient);
  }

  private String quotient() {
    String below = denominator.toString();
    if (below.equals("1")) {
      return numerator.toString();
    }
    return (numerator.terms().size() > 1 ? "(" + numerator + ")" : numerator)
        + "/"
        + (ONE_FACTOR.matcher(below).matches() ? below : "(" + below + ")");
  }

  private static Polynomial<GaussianRational> constant(GaussianRational value) {
    return Polynomial.of(List.of(), value.isZero() ? Map.of() : Map.of(Monomial.one(0), value));
  }
}
