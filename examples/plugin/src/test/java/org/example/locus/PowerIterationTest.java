package org.example.locus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.testkit.SolverContract;

class PowerIterationTest extends SolverContract<PerronProblem, PerronRoot> {
  @Override
  protected Solver<PerronProblem, PerronRoot> solver() {
    return new PowerIteration();
  }

  @Override
  protected SolverId id() {
    return PowerIteration.ID;
  }

  @Override
  protected LinearAlgebra backend() {
    return Backends.EJML;
  }

  @Override
  protected PerronProblem problem() {
    return new PerronProblem(Matrix.ofRows(new double[] {1, 2}, new double[] {3, 4}), 1e-9);
  }

  @Override
  protected void assertCorrect(PerronRoot result) {
    assertThat((5 + Math.sqrt(33)) / 2).isBetween(result.lower(), result.upper());
  }
}
