package dev.locus.api.control;

import dev.locus.api.Result;
import dev.locus.api.math.Matrix;
import java.util.List;

/**
 * Factors of the Gramians of the system (E⁻¹A, E⁻¹B, C), found without forming the Gramians. The
 * Hankel singular values are the singular values of LᴴS.
 *
 * @param method the solver that ran
 * @param controllability the lower triangular n × n factor S of the controllability Gramian SSᴴ
 * @param observability the lower triangular n × n factor L of the observability Gramian LLᴴ
 * @param residual the larger relative residual of the two Lyapunov equations
 * @param backend the backend that ran
 * @param warnings what to know before relying on them
 */
public record GramianFactors(
    String method,
    Matrix controllability,
    Matrix observability,
    double residual,
    String backend,
    List<String> warnings)
    implements Result {
  public GramianFactors {
    warnings = List.copyOf(warnings);
  }
}
