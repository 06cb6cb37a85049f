package dev.locus.reduction.internal.model;

import dev.locus.api.control.GramianProblem;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;

/**
 * A stable model in continuous time, in real Schur form, and the H2 distance of others from it.
 *
 * <p>The distance comes from Hammarling's recurrence on the error system, run over the other
 * model's poles only. It is a sum of squares, so errors far below the norm keep their digits.
 */
public final class Target {
  private final StateSpace model;
  private final ShiftedSolver solver;
  private final LinearAlgebra algebra;

  /** Lᵀ, for the observability Gramian LLᵀ. */
  private final Matrix observer;

  public Target(StateSpace given, Context context) {
    algebra = context.linearAlgebra(given.order());
    model = given.triangular(algebra);
    solver = new ShiftedSolver(model.a());
    observer = context.solve(new GramianProblem(model.toSystem())).observability().transpose();
  }

  /** The model, with A in real Schur form. */
  public StateSpace model() {
    return model;
  }

  public ShiftedSolver solver() {
    return solver;
  }

  public LinearAlgebra algebra() {
    return algebra;
  }

  /** The H2 norm that the model has with another, real or complex, B. */
  public double normWith(Matrix b) {
    return Math.hypot(
        algebra.multiply(observer, b.realPart()).norm(),
        b.isComplex() ? algebra.multiply(observer, b.imaginaryPart()).norm() : 0);
  }

  /** The H2 distance from another model; infinite if that is not stable. */
  public double distance(StateSpace other) {
    if (!other.isFinite()) {
      return Double.POSITIVE_INFINITY;
    }
    StateSpace reduced =
        new StateSpace(other.a().toComplex(), other.b(), other.c()).triangular(algebra);
    Deflation own = new Deflation(model, solver);
    Deflation theirs = new Deflation(reduced, new ShiftedSolver(reduced.a()));
    double distance = 0;
    for (int k = other.order() - 1; k >= 0; k--) {
      Complex pole = reduced.a().get(k, k);
      if (!(pole.re() < 0)) {
        return Double.POSITIVE_INFINITY;
      }
      Matrix direction = theirs.direction(k);
      distance =
          Math.hypot(
              distance,
              own.remove(pole, direction, model.order())
                  .minus(theirs.remove(pole, direction, k + 1))
                  .norm());
    }
    distance = Math.hypot(distance, normWith(own.b()));
    return Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance;
  }
}
