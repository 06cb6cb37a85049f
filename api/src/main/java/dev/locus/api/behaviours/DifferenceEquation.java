package dev.locus.api.behaviours;

import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The equation p₁w₁ + … + p_q w_q = 0, in which each variable shifts one index up by 1. It holds at
 * every point of Nⁿ.
 *
 * @param polynomials one for each component of the signal
 */
public record DifferenceEquation(List<Polynomial<Rational>> polynomials) {
  private static final String INDICES = "ijklmn";

  public DifferenceEquation {
    polynomials = List.copyOf(polynomials);
  }

  /** The equation for a signal with one component. */
  public static DifferenceEquation of(Polynomial<Rational> polynomial) {
    return new DifferenceEquation(List.of(polynomial));
  }

  /** The left side with running indices: {@code w[i+2,j] + 2*w[i+1,j+1]}. */
  public String text(List<String> components) {
    return sum(
        components,
        (shift, j) ->
            (shift.variables() <= INDICES.length() ? INDICES.substring(j, j + 1) : "i" + (j + 1))
                + (shift.exponent(j) == 0 ? "" : "+" + shift.exponent(j)));
  }

  /** The left side where all indices are 0: {@code w[2,0] + 2*w[1,1]}. */
  public String textAtOrigin(List<String> components) {
    return sum(components, (shift, j) -> Integer.toString(shift.exponent(j)));
  }

  private String sum(List<String> components, BiFunction<Monomial, Integer, String> index) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < polynomials.size(); k++) {
      String name = Monomial.of(1).text(List.of(components.get(k)));
      for (Polynomial.Term<Rational> term : polynomials.get(k).terms()) {
        boolean negative = term.coefficient().signum() < 0;
        Rational size = term.coefficient().abs();
        text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "))
            .append(size.equals(Rational.ONE) ? "" : size + "*")
            .append(
                IntStream.range(0, term.monomial().variables())
                    .mapToObj(j -> index.apply(term.monomial(), j))
                    .collect(Collectors.joining(",", name + "[", "]")));
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }
}
