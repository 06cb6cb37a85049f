package dev.locus.api.control;

import dev.locus.api.Result;
import dev.locus.api.math.Complex;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.RationalFunction;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known about a linear system. With parameters, only the exact part is there.
 *
 * @param method the solver that ran
 * @param stable whether all poles lie strictly inside the region of stability; empty if that
 *     depends on parameters
 * @param poles in floating point, least stable first
 * @param h2Norm infinite for an unstable system, and in continuous time if D is not zero
 * @param l2Norm for an unstable system with no pole on the boundary, the norm of its frequency
 *     response
 * @param hankelSingularValues largest first; none for an unstable system
 * @param gramians none for an unstable system
 * @param proof the exact evidence, from the method {@code exact}
 * @param residual the larger relative residual of the Gramians; 0 if they are exact or absent
 * @param backend the backend, if one ran
 * @param warnings what to know before relying on it
 */
public record Analysis(
    String method,
    Optional<Boolean> stable,
    List<Complex> poles,
    OptionalDouble h2Norm,
    OptionalDouble l2Norm,
    List<Double> hankelSingularValues,
    Optional<Gramians> gramians,
    Optional<Proof> proof,
    double residual,
    Optional<String> backend,
    List<String> warnings)
    implements Result {
  public Analysis {
    poles = List.copyOf(poles);
    hankelSingularValues = List.copyOf(hankelSingularValues);
    warnings = List.copyOf(warnings);
  }

  /**
   * The Gramians of (E⁻¹A, E⁻¹B, C).
   *
   * @param controllability P with AP + PAᴴ + BBᴴ = 0, or APAᴴ − P + BBᴴ = 0
   * @param observability Q with AᴴQ + QA + CᴴC = 0, or AᴴQA − Q + CᴴC = 0
   */
  public record Gramians(MatrixValue controllability, MatrixValue observability) {}

  /**
   * The exact evidence.
   *
   * @param reason why the verdict holds, in a sentence
   * @param certificate the P with AᴴP + PA = −I, or AᴴPA − P = −I, which is positive definite
   *     exactly when the system is stable; empty if there is no unique one, or there are parameters
   * @param stableIf with parameters, functions that are all positive exactly where it is stable
   * @param h2Squared the squared H2 norm of a stable system; in continuous time, without D
   */
  public record Proof(
      String reason,
      Optional<MatrixValue> certificate,
      List<RationalFunction> stableIf,
      Optional<RationalFunction> h2Squared) {
    public Proof {
      stableIf = List.copyOf(stableIf);
    }
  }
}
