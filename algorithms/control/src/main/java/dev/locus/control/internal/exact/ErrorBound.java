package dev.locus.control.internal.exact;

import dev.locus.api.systems.Time;
import dev.locus.control.internal.exact.Regulator.Iterate;
import dev.locus.control.internal.modular.FractionEquation;
import dev.locus.exact.internal.integer.Definiteness;
import dev.locus.exact.internal.integer.FractionMatrix;
import java.util.Optional;

/**
 * A proved bound on the distance from an iterate to the stabilising solution. Norms are 2-norms,
 * bounded by powers of two.
 *
 * <p>Let L be the Lyapunov operator of the closed loop. An H &gt; 0 with ‖L(H) + I‖ ≤ 1/2 shows
 * that the loop is stable and that ‖L⁻¹‖ ≤ h = 2‖H‖. The error E solves L(E) = N(E) − residual,
 * where ‖N(E)‖ ≤ g‖E‖². If 16h²g‖residual‖ ≤ 1, that map takes the ball of radius 2h‖residual‖ into
 * itself, and H proves the loop stable all over it.
 *
 * @param h the exponent of h
 * @param radius the exponent of that radius, which estimates the error even when it is not proved
 */
record ErrorBound(int h, int radius, boolean proved) {
  /** The bound that this H gives; empty if it does not show the closed loop to be stable. */
  static Optional<ErrorBound> of(Regulator equation, Iterate iterate, FractionMatrix witness) {
    FractionEquation operator =
        equation.costEquation(iterate.closedLoop(), FractionMatrix.identity(witness.rows()));
    if (operator.apply(witness, equation.context()).minus(operator.c()).normExponent() > -1
        || !Definiteness.isPositive(witness, equation.context())) {
      return Optional.empty();
    }
    int h = witness.normExponent() + 1;
    int radius = 1 + h + iterate.residual().normExponent();
    // In discrete time N(E) = AᴴEG(I + EG)⁻¹EA, and the loop changes by the factor (I + GE)⁻¹.
    int g =
        iterate.authority().normExponent()
            + (equation.time() == Time.CONTINUOUS
                ? 0
                : 2 + 2 * Math.max(0, iterate.closedLoop().normExponent()));
    return Optional.of(new ErrorBound(h, radius, 3 + h + g + radius <= 0));
  }
}
