package dev.locus.vanishing.internal.walk;

import dev.locus.api.math.Complex;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.rows.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A relation in the scaled variables.
 *
 * @param coefficients those that are not zero, beginning with the border term's, which is 1
 * @param residual the figure that the method compares with ε
 * @param size the norm of its values on the rows
 * @param forced whether it fails the method's test
 */
public record Fitted(
    Map<Term, Complex> coefficients, double residual, double size, boolean forced) {
  /** The relation whose coefficients are those of the terms, followed by the border term's. */
  static Fitted of(
      Term border, List<Term> terms, Column monic, double residual, double size, boolean forced) {
    Map<Term, Complex> coefficients = new LinkedHashMap<>();
    coefficients.put(border, Complex.ONE);
    for (int j = monic.length() - 2; j >= 0; j--) {
      if (!monic.get(j).isZero()) {
        coefficients.put(terms.get(j), monic.get(j));
      }
    }
    return new Fitted(coefficients, residual, size, forced);
  }

  public Term border() {
    return coefficients.keySet().iterator().next();
  }
}
