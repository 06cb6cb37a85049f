package org.example.locus;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.math.Matrix;
import java.util.Arrays;

/** A new kind of problem: the largest eigenvalue of a positive matrix, to a relative width. */
public record PerronProblem(Matrix matrix, double width) implements Problem<PerronRoot> {
  static final String KIND = "perron";

  public PerronProblem {
    if (matrix.isEmpty()
        || matrix.rows() != matrix.columns()
        || !Arrays.stream(matrix.realEntries()).allMatch(entry -> entry > 0)) {
      throw new BadInputException("the matrix must be square, with positive entries");
    }
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public String defaultMethod() {
    return PowerIteration.ID.method();
  }

  @Override
  public Class<PerronRoot> resultType() {
    return PerronRoot.class;
  }
}
