package dev.locus.vanishing.internal.fit;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;

/**
 * A model before it is measured on the rows.
 *
 * @param polynomial in the table's units
 * @param error its validation error, or NaN
 */
record Draft(Polynomial<Complex> polynomial, double error) {
  int size() {
    return polynomial.terms().size();
  }
}
