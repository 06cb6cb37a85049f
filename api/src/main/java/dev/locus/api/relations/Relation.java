package dev.locus.api.relations;

import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import java.util.Optional;

/**
 * A polynomial that nearly vanishes on the rows.
 *
 * @param polynomial in the table's own units, with its border term first and monic in it
 * @param residual the figure that the method compares with ε
 * @param forced whether it misses the threshold and was accepted to keep an order ideal
 * @param rms the root mean square of the polynomial on the rows
 * @param exact the polynomial with exact coefficients, from the method {@code bm}
 */
public record Relation(
    Polynomial<Complex> polynomial,
    double residual,
    boolean forced,
    double rms,
    Optional<Polynomial<GaussianRational>> exact) {
  public Monomial borderTerm() {
    return polynomial.terms().get(0).monomial();
  }

  @Override
  public String toString() {
    return exact
            .map(Polynomial::toString)
            .orElseGet(() -> polynomial.map(c -> c.toString(6)).toString())
        + " = 0";
  }
}
