package dev.locus.api.systems;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Rational;
import java.util.List;

/**
 * A proper transfer function with one input and one output.
 *
 * @param numerator coefficients in descending powers; leading zeros are dropped, all but the last
 * @param denominator likewise, of degree 1 at least
 */
public record TransferFunction(List<Rational> numerator, List<Rational> denominator) {
  public TransferFunction {
    numerator = trimmed(numerator);
    denominator = trimmed(denominator);
    if (denominator.size() < 2) {
      throw new BadInputException(
          denominator.get(0).isZero()
              ? "den is zero"
              : "den is a constant, so the system has no states");
    } else if (numerator.size() > denominator.size()) {
      throw new BadInputException(
          "the transfer function is improper: num has degree "
              + (numerator.size() - 1)
              + ", den only "
              + (denominator.size() - 1));
    }
  }

  private static List<Rational> trimmed(List<Rational> coefficients) {
    List<Rational> rest = coefficients.stream().dropWhile(Rational::isZero).toList();
    return rest.isEmpty() ? List.of(Rational.ZERO) : rest;
  }
}
