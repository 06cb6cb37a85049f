package dev.locus.api.relations;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import java.util.List;
import java.util.Optional;

/**
 * A sparse relation that holds on rows that were held out, and follows from no simpler law.
 *
 * @param kind what sort of law it is
 * @param polynomial in the table's own units, monic in its first term
 * @param typicalError the root mean square distance of held-out rows from the law, to first order,
 *     with each column measured in its standard deviation
 * @param rms the root mean square of the polynomial on those rows
 * @param redundant the columns that the law determines from the others; any one of them can be
 *     dropped
 * @param suggestion the law with round coefficients, where the data cannot tell it from the fitted
 *     one
 */
public record Law(
    Kind kind,
    Polynomial<Complex> polynomial,
    double typicalError,
    double rms,
    List<String> redundant,
    Optional<Polynomial<Complex>> suggestion) {
  /** The sorts of law. */
  public enum Kind {
    /** A column has one value. */
    CONSTANT,
    /** A column repeats another. */
    DUPLICATE,
    /** Any other law. */
    RELATION
  }

  public Law {
    redundant = List.copyOf(redundant);
  }

  @Override
  public String toString() {
    return polynomial.map(c -> c.toString(6)) + " = 0";
  }
}
