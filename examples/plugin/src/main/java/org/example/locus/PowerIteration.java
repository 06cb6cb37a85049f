package org.example.locus;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import java.util.DoubleSummaryStatistics;

/** Multiplies until the ratios (Ax)ᵢ / xᵢ, which enclose the root, are close enough. */
final class PowerIteration implements Solver<PerronProblem, PerronRoot> {
  static final SolverId ID = new SolverId(PerronProblem.KIND, "power");
  private static final int MAX_STEPS = 100_000;

  @Override
  public PerronRoot solve(PerronProblem problem, Context context) {
    int n = problem.matrix().rows();
    LinearAlgebra algebra = context.linearAlgebra(n);
    Matrix x = Matrix.real(n, 1, (i, j) -> 1);
    for (int step = 1; step <= MAX_STEPS; step++) {
      context.checkpoint();
      Matrix next = algebra.multiply(problem.matrix(), x);
      DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
      for (int i = 0; i < n; i++) {
        ratios.accept(next.re(i, 0) / x.re(i, 0));
      }
      if (ratios.getMax() - ratios.getMin() <= problem.width() * ratios.getMax()) {
        return new PerronRoot(ID.method(), ratios.getMin(), ratios.getMax(), step);
      }
      x = next.times(1 / next.maxAbs());
    }
    throw new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED, "the bounds stay apart; allow a larger width");
  }
}
