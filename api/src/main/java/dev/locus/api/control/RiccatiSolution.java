package dev.locus.api.control;

import dev.locus.api.Result;
import dev.locus.api.math.Complex;
import dev.locus.api.systems.MatrixValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The solution of a Riccati equation.
 *
 * @param method the solver that ran
 * @param equation the equation as text
 * @param x in floating point or, from {@code kleinman}, exact decimals
 * @param gain the K of the feedback u = −Kx, of the same kind
 * @param poles the eigenvalues of the closed loop, in floating point, least stable first
 * @param stabilising false only for a maximal solution that leaves a pole on the boundary of
 *     stability
 * @param residual the Frobenius norm of the residual over the sum of the norms of the terms
 * @param condition in floating point, an estimate of the closed loop's Lyapunov condition number
 * @param accuracy from {@code kleinman}, what was proved
 * @param backend the backend that ran
 * @param warnings what to know before relying on it
 */
public record RiccatiSolution(
    String method,
    String equation,
    MatrixValue x,
    MatrixValue gain,
    List<Complex> poles,
    boolean stabilising,
    double residual,
    OptionalDouble condition,
    Optional<Accuracy> accuracy,
    String backend,
    List<String> warnings)
    implements Result {
  public RiccatiSolution {
    poles = List.copyOf(poles);
    warnings = List.copyOf(warnings);
  }

  /**
   * The outcome of Kleinman's iteration.
   *
   * @param digits the significant digits of each entry
   * @param errorBound no entry of X is further than this from the stabilising solution's
   * @param steps the steps taken
   */
  public record Accuracy(int digits, BigDecimal errorBound, int steps) {}
}
