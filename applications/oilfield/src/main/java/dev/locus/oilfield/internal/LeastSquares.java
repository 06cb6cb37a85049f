package dev.locus.oilfield.internal;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import java.util.function.IntToDoubleFunction;

/** Small linear least-squares problems, whose columns may differ widely in size. */
public final class LeastSquares {
  private LeastSquares() {}

  /** The c that minimises ‖Ac − b‖; among several, the least after scaling A's columns alike. */
  public static double[] solve(
      Context context, int rows, int columns, Matrix.RealEntries a, IntToDoubleFunction b) {
    Matrix design = Matrix.real(rows, columns, a);
    double[] norms = Statistics.tabulate(columns, j -> design.selectColumns(j).norm());
    IntToDoubleFunction scale = j -> norms[j] > Double.MIN_NORMAL ? 1 / norms[j] : 0;
    return context
        .linearAlgebra(columns)
        .leastSquares(
            design.scaleColumns(scale), Matrix.real(rows, 1, (i, j) -> b.applyAsDouble(i)))
        .scaleRows(scale)
        .realEntries();
  }
}
