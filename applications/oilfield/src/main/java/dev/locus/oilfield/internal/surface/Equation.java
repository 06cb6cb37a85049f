package dev.locus.oilfield.internal.surface;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.oilfield.internal.Statistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A surface as the user reads it: expanded about an origin.
 *
 * @param frame the working frame
 * @param origin in the user's coordinates
 * @param basis the monomials
 * @param coefficients of the monomials in (p − origin)/radius
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Equation(Frame frame, Vec origin, Basis basis, double[] coefficients) {
  /** The distance, in the working frame, that rounding alone can cause. */
  static final double ROUNDING = 1e-10;

  /** All terms of a surface. */
  static Equation of(Implicit surface, Frame frame) {
    Basis basis = surface.basis();
    Vec origin = frame.origin(basis.degree);
    return new Equation(
        frame,
        origin,
        basis,
        Dense.times(basis.translation(frame.inward(origin)), surface.coefficients()));
  }

  /** This very equation in the working frame, with the sign of its {@link #polynomial}. */
  Implicit surface() {
    double[] unit =
        Dense.unit(Dense.times(basis.translation(frame.inward(origin).times(-1)), coefficients));
    return new Implicit(
        basis,
        Statistics.tabulate(unit.length, k -> Math.signum(coefficients[leading()]) * unit[k]));
  }

  /** The monic polynomial in the user's units. */
  Polynomial<Complex> polynomial() {
    Map<Monomial, Complex> terms = new LinkedHashMap<>();
    int lead = leading();
    for (int k = lead; k < basis.size(); k++) {
      Monomial monomial = basis.monomials.get(k);
      if (coefficients[k] != 0) {
        terms.put(
            monomial,
            Complex.of(
                coefficients[k]
                    / coefficients[lead]
                    * Math.pow(
                        frame.radius(), basis.monomials.get(lead).degree() - monomial.degree())));
      }
    }
    return Polynomial.of(
        origin.equals(Vec.ZERO) ? List.of("x", "y", "z") : List.of("dx", "dy", "dz"), terms);
  }

  private int leading() {
    return IntStream.range(0, coefficients.length)
        .filter(k -> coefficients[k] != 0)
        .findFirst()
        .orElseThrow();
  }
}
