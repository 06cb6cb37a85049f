package dev.locus.control.internal.floating;

import dev.locus.api.control.LyapunovProblem;
import dev.locus.api.control.MatrixSolution;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Lyapunov's equation by the method of Bartels and Stewart (1972). An E is inverted, and the
 * solution then refined against the equation as it was given.
 */
public final class SchurLyapunov implements Solver<LyapunovProblem, MatrixSolution> {
  /** The warning for a cost that belongs to an unstable A. */
  public static final String UNSTABLE_COST =
      "A is not stable, so the cost is not the integral or sum of x'Qx, which may diverge";

  @Override
  public MatrixSolution solve(LyapunovProblem problem, Context context) {
    Numerics numerics = new Numerics(context, problem.a().rows());
    UnaryOperator<Matrix> oriented = m -> problem.transposed() ? m.adjoint() : m;
    Matrix a = oriented.apply(Shapes.floating("A", problem.a()));
    Matrix q = Shapes.floating("Q", problem.q());
    Optional<Matrix> e = problem.e().map(given -> oriented.apply(Shapes.floating("E", given)));
    List<String> warnings = new ArrayList<>();
    Optional<Matrix> inverse = e.map(given -> numerics.inverse("E", given, warnings));
    context.settings().progress().report("Schur form", 0, 0);
    SchurForm form = SchurForm.of(inverse.map(by -> numerics.times(by, a)).orElse(a), numerics);
    context.settings().progress().report("triangular equation", 0, 0);
    BartelsStewart operator = BartelsStewart.lyapunov(form, problem.time(), numerics);
    boolean hermitian = Numerics.isHermitian(q);
    BartelsStewart.Solution solution =
        operator.solve(
            q,
            right -> {
              Matrix x =
                  operator.invert(
                      inverse.map(by -> numerics.times(by, right, by.adjoint())).orElse(right));
              return hermitian ? Numerics.hermitianPart(x) : x;
            },
            x -> residual(a, e, q, x, problem.time(), numerics));
    Optional<MatrixValue> cost =
        problem
            .initialState()
            .map(
                state -> {
                  Matrix c = Shapes.floating("c", state);
                  Matrix weighted =
                      e.map(by -> numerics.times(problem.transposed() ? by.adjoint() : by, c))
                          .orElse(c);
                  Matrix value = numerics.times(weighted.adjoint(), solution.x(), weighted);
                  return MatrixValue.of(hermitian ? value.realPart() : value);
                });
    if (cost.isPresent()
        && Poles.margin(Poles.of(form, problem.time()).get(0), problem.time()) <= 0) {
      warnings.add(UNSTABLE_COST);
    }
    return SchurSylvester.result(problem.equation(), solution, cost, numerics, warnings);
  }

  /** The left side of Lyapunov's equation. */
  static BartelsStewart.Residual residual(
      Matrix a, Optional<Matrix> e, Matrix q, Matrix x, Time time, Numerics numerics) {
    UnaryOperator<Matrix> timesE = m -> e.map(by -> numerics.times(m, by.adjoint())).orElse(m);
    Matrix ex = e.map(by -> numerics.times(by, x)).orElse(x);
    double normE = e.map(Matrix::norm).orElse(1.0);
    double normA = a.norm();
    if (time == Time.DISCRETE) {
      return new BartelsStewart.Residual(
          numerics.times(a, x, a.adjoint()).minus(timesE.apply(ex)).plus(q),
          (normA * normA + normE * normE) * x.norm() + q.norm());
    }
    Matrix first = timesE.apply(numerics.times(a, x));
    Matrix second = Numerics.isHermitian(x) ? first.adjoint() : numerics.times(ex, a.adjoint());
    return new BartelsStewart.Residual(
        first.plus(second).plus(q), 2 * normA * normE * x.norm() + q.norm());
  }
}
