package dev.locus.api.reduction;

import dev.locus.api.Result;
import dev.locus.api.math.Complex;
import java.util.List;

/**
 * The simple solutions of a diagonal-quadratic system, each proved to exist and to differ from the
 * others.
 *
 * @param method the solver that ran
 * @param solutions in no particular order
 * @param complete whether there are 2^N, which proves that none is missing
 * @param warnings what to know before relying on them
 */
public record QuadraticSolutions(
    String method, List<Solution> solutions, boolean complete, List<String> warnings)
    implements Result {
  public QuadraticSolutions {
    solutions = List.copyOf(solutions);
    warnings = List.copyOf(warnings);
  }

  /**
   * One solution.
   *
   * @param point its coordinates
   * @param radius a proved bound on the error of each
   */
  public record Solution(List<Complex> point, double radius) {
    public Solution {
      point = List.copyOf(point);
    }
  }
}
