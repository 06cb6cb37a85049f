package dev.locus.control.internal.exact;

import dev.locus.api.NoAnswerException;
import dev.locus.api.spi.Context;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.modular.FractionEquation;
import dev.locus.control.internal.modular.MultiModular;
import dev.locus.exact.internal.integer.Definiteness;
import dev.locus.exact.internal.integer.FractionMatrix;
import java.util.Optional;

/**
 * Djaferis's Theorem 2.1: A is stable if and only if AᴴP + PA = −I has a positive definite
 * solution; in discrete time, AᴴPA − P = −I.
 *
 * @param certificate that P; empty if the equation is singular, which it is not for a stable A
 * @param reason why the verdict holds
 */
record Stability(boolean stable, Optional<FractionMatrix> certificate, String reason) {
  static Stability of(FractionMatrix a, Time time, Context context) {
    String equation = time == Time.CONTINUOUS ? "A'P + PA = -I" : "A'PA - P = -I";
    try {
      FractionMatrix p =
          MultiModular.solve(
              FractionEquation.lyapunov(a.adjoint(), FractionMatrix.identity(a.rows()), time),
              context);
      boolean definite = Definiteness.isPositive(p, context);
      return new Stability(
          definite,
          Optional.of(p),
          "the only P with " + equation + " is " + (definite ? "" : "not ") + "positive definite");
    } catch (NoAnswerException e) {
      if (e.reason() != NoAnswerException.Reason.NO_SOLUTION) {
        throw e;
      }
      return new Stability(false, Optional.empty(), "for " + equation + ", " + e.getMessage());
    }
  }
}
