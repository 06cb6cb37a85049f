package dev.locus.api.control;

import dev.locus.api.Result;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.systems.MatrixValue;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The solution of a Lyapunov or Sylvester equation.
 *
 * @param method the solver that ran
 * @param equation the equation as text
 * @param x the solution; if exact, it was substituted into the equation in exact arithmetic
 * @param residual the Frobenius norm of the residual, over the sum of the products of the norms in
 *     each term; 0 if exact
 * @param condition in floating point, an estimate from below of the condition number
 * @param validIf with parameters, irreducible polynomials: X is the only solution where none is
 *     zero
 * @param cost the quadratic cost as a 1 × 1 matrix, if an initial state was given
 * @param backend the backend, if one ran
 * @param warnings what to know before relying on it
 */
public record MatrixSolution(
    String method,
    String equation,
    MatrixValue x,
    double residual,
    OptionalDouble condition,
    List<Polynomial<GaussianRational>> validIf,
    Optional<MatrixValue> cost,
    Optional<String> backend,
    List<String> warnings)
    implements Result {
  public MatrixSolution {
    validIf = List.copyOf(validIf);
    warnings = List.copyOf(warnings);
  }

  /** Whether X satisfies the equation exactly. */
  public boolean exact() {
    return x.kind() != MatrixValue.Kind.FLOATING;
  }

  static String defaultMethod(List<MatrixValue> matrices) {
    return switch (MatrixValue.commonKind(matrices)) {
      case FLOATING -> "schur";
      case EXACT -> "frobenius";
      case PARAMETRIC -> "kronecker";
    };
  }
}
