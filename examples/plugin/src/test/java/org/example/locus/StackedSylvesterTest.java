package org.example.locus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.SylvesterProblem;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.testkit.SolverContract;

class StackedSylvesterTest extends SolverContract<SylvesterProblem, MatrixSolution> {
  private static final Matrix X = Matrix.real(2, 3, (i, j) -> 3 * i - j);

  @Override
  protected Solver<SylvesterProblem, MatrixSolution> solver() {
    return new StackedSylvester();
  }

  @Override
  protected SolverId id() {
    return StackedSylvester.ID;
  }

  @Override
  protected LinearAlgebra backend() {
    return Backends.EJML;
  }

  @Override
  protected SylvesterProblem problem() {
    Matrix a = Matrix.ofRows(new double[] {1, 2}, new double[] {0, 3});
    Matrix b = Matrix.real(3, 3, (i, j) -> i <= j ? 1 + j : 0);
    return SylvesterProblem.of(a, b, backend().multiply(a, X).plus(backend().multiply(X, b)));
  }

  @Override
  protected void assertCorrect(MatrixSolution result) {
    assertThat(result.x().toMatrix().minus(X).maxAbs()).isLessThan(1e-14);
  }
}
