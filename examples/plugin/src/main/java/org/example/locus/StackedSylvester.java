package org.example.locus;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.SylvesterProblem;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A new method for one of Locus's problems: AX + XB = C as (I ⊗ A + Bᵀ ⊗ I) vec X = vec C. */
final class StackedSylvester implements Solver<SylvesterProblem, MatrixSolution> {
  static final SolverId ID = new SolverId("sylvester", "stacked");
  private static final int MAX_UNKNOWNS = 1000;

  @Override
  public MatrixSolution solve(SylvesterProblem problem, Context context) {
    if (problem.time() != Time.CONTINUOUS
        || !problem.matrices().stream().allMatch(MatrixValue::isReal)) {
      throw new BadInputException("the method stacked takes real equations in continuous time");
    }
    Matrix a = problem.a().toMatrix();
    Matrix b = problem.b().toMatrix();
    Matrix c = problem.c().toMatrix();
    if ((long) c.rows() * c.columns() > MAX_UNKNOWNS) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the method stacked takes up to " + MAX_UNKNOWNS + " unknowns; use schur");
    }
    int m = c.rows();
    int size = m * c.columns();
    Matrix operator =
        Matrix.real(
            size,
            size,
            (i, j) ->
                (i / m == j / m ? a.re(i % m, j % m) : 0)
                    + (i % m == j % m ? b.re(j / m, i / m) : 0));
    context.checkpoint();

    LinearAlgebra algebra = context.linearAlgebra(size);
    Matrix stacked = algebra.solve(operator, Matrix.columnMajor(size, 1, c.realEntries()));
    Matrix x = Matrix.columnMajor(m, c.columns(), stacked.realEntries());
    double error = algebra.multiply(a, x).plus(algebra.multiply(x, b)).minus(c).norm();
    return new MatrixSolution(
        ID.method(),
        problem.equation(),
        MatrixValue.of(x),
        error == 0 ? 0 : error / ((a.norm() + b.norm()) * x.norm() + c.norm()),
        OptionalDouble.empty(),
        List.of(),
        Optional.empty(),
        Optional.of(algebra.name()),
        List.of());
  }
}
