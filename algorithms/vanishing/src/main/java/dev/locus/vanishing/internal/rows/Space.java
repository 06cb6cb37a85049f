package dev.locus.vanishing.internal.rows;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.TermOrder;
import dev.locus.api.table.Table;
import java.io.Serializable;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What turns terms into columns of numbers.
 *
 * @param coordinates the scaled variables
 * @param generators what the monomials are multiplied by
 * @param complex whether values have imaginary parts
 * @param weights the table's column whose square root multiplies each row, or −1
 * @param target the table's column that follows the terms, or −1
 */
public record Space(
    Coordinates coordinates, Subideal generators, boolean complex, int weights, int target)
    implements Serializable {
  /** Plain monomials in these coordinates. */
  public static Space of(Coordinates coordinates, boolean complex) {
    return new Space(coordinates, Subideal.one(coordinates.size()), complex, -1, -1);
  }

  /** Terms of a subideal, with the weights and target of a fit. */
  public static Space of(
      Table table, Coordinates coordinates, Subideal generators, int weights, int target) {
    boolean complex =
        table.isComplex()
            || generators.polynomials().stream()
                .flatMap(f -> f.values().stream())
                .anyMatch(c -> c.im() != 0);
    return new Space(coordinates, generators, complex, weights, target);
  }

  public int variables() {
    return coordinates.size();
  }

  /**
   * A combination of terms as a polynomial in the table's units, with its terms in decreasing
   * order.
   */
  public Polynomial<Complex> polynomial(Map<Term, Complex> combination, TermOrder order) {
    SortedMap<Monomial, Complex> terms = new TreeMap<>(order.reversed());
    terms.putAll(generators.expand(combination, coordinates));
    if (!terms.values().stream().allMatch(Complex::isFinite)) {
      throw new BadInputException(
          "in the table's units the coefficients exceed floating point; change the units or lower"
              + " --max-degree");
    }
    return Polynomial.of(coordinates.names(), terms);
  }
}
