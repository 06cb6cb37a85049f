package dev.locus.control.internal.floating;

import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.SylvesterProblem;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Sylvester's equation by the method of Bartels and Stewart (1972). */
public final class SchurSylvester implements Solver<SylvesterProblem, MatrixSolution> {
  @Override
  public MatrixSolution solve(SylvesterProblem problem, Context context) {
    Numerics numerics = new Numerics(context, Math.max(problem.a().rows(), problem.b().rows()));
    Matrix a = Shapes.floating("A", problem.a());
    Matrix b = Shapes.floating("B", problem.b());
    Matrix c = Shapes.floating("C", problem.c());
    SchurForm[] forms = new SchurForm[2];
    numerics.both(k -> forms[k] = SchurForm.of(k == 0 ? a : b, numerics));
    BartelsStewart operator =
        BartelsStewart.sylvester(forms[0], forms[1], problem.time(), numerics);
    BartelsStewart.Solution solution =
        operator.solve(
            c,
            operator::invert,
            x ->
                problem.time() == Time.CONTINUOUS
                    ? new BartelsStewart.Residual(
                        c.minus(numerics.times(a, x)).minus(numerics.times(x, b)),
                        (a.norm() + b.norm()) * x.norm() + c.norm())
                    : new BartelsStewart.Residual(
                        c.minus(numerics.times(a, x, b)).minus(x),
                        (a.norm() * b.norm() + 1) * x.norm() + c.norm()));
    return result(problem.equation(), solution, Optional.empty(), numerics, new ArrayList<>());
  }

  static MatrixSolution result(
      String equation,
      BartelsStewart.Solution solution,
      Optional<MatrixValue> cost,
      Numerics numerics,
      List<String> warnings) {
    Numerics.judge(
        solution.condition(), solution.residual(), "--method frobenius is exact", warnings);
    return new MatrixSolution(
        "schur",
        equation,
        MatrixValue.of(solution.x()),
        solution.residual(),
        OptionalDouble.of(solution.condition()),
        List.of(),
        cost,
        Optional.of(numerics.backend().name()),
        warnings);
  }
}
