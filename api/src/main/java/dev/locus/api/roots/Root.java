package dev.locus.api.roots;

import dev.locus.api.math.Complex;
import java.util.List;
import java.util.Optional;

/**
 * An isolated root.
 *
 * @param point its coordinates, rounded to the digits asked for
 * @param multiplicity the dimension of the local ring
 * @param residual the largest |f(point)| of an equation, relative to the sum of its terms' moduli
 * @param value that of the problem's function; empty without one, or where its denominator vanishes
 */
public record Root(
    List<DecimalComplex> point, int multiplicity, double residual, Optional<DecimalComplex> value) {
  public Root {
    point = List.copyOf(point);
  }

  public boolean isReal() {
    return point.stream().allMatch(DecimalComplex::isReal);
  }

  /** The coordinates in double precision. */
  public List<Complex> toComplex() {
    return point.stream().map(DecimalComplex::toComplex).toList();
  }
}
