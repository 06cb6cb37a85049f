package dev.locus.control.internal.floating;

import dev.locus.api.NoAnswerException;
import dev.locus.api.control.GramianFactors;
import dev.locus.api.control.GramianProblem;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cholesky factors of both Gramians, from one Schur form. */
public final class Gramians implements Solver<GramianProblem, GramianFactors> {
  /** The factors with the Gramians that they multiply to. */
  record Found(GramianFactors factors, Matrix controllability, Matrix observability) {}

  @Override
  public GramianFactors solve(GramianProblem problem, Context context) {
    Numerics numerics = new Numerics(context, problem.system().states());
    StandardForm system = StandardForm.of(problem.system(), numerics);
    List<Complex> unstable = system.unstablePoles();
    if (!unstable.isEmpty()) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NO_SOLUTION,
          "the system is not stable, so it has no Gramians: it has poles at "
              + Poles.list(unstable));
    }
    return find(system, numerics).factors();
  }

  static Found find(StandardForm system, Numerics numerics) {
    numerics.context().settings().progress().report("Gramians", 0, 0);
    Matrix[] factors = new Matrix[2];
    Matrix[] gramians = new Matrix[2];
    double[] residuals = new double[2];
    numerics.both(
        k -> {
          Matrix b = k == 0 ? system.b() : system.c().adjoint();
          factors[k] =
              Hammarling.factor(
                  k == 0 ? system.schur() : system.schur().adjoint(), b, system.time(), numerics);
          gramians[k] = Numerics.hermitianPart(numerics.times(factors[k], factors[k].adjoint()));
          residuals[k] =
              SchurLyapunov.residual(
                      k == 0 ? system.a() : system.a().adjoint(),
                      Optional.empty(),
                      numerics.times(b, b.adjoint()),
                      gramians[k],
                      system.time(),
                      numerics)
                  .relative();
        });
    double residual = Math.max(residuals[0], residuals[1]);
    List<String> warnings = new ArrayList<>(system.warnings());
    Numerics.judge(
        BartelsStewart.lyapunov(system.schur(), system.time(), numerics).condition(),
        residual,
        "analyze --method exact gives the exact Gramians",
        warnings);
    return new Found(
        new GramianFactors(
            "hammarling", factors[0], factors[1], residual, numerics.backend().name(), warnings),
        gramians[0],
        gramians[1]);
  }
}
