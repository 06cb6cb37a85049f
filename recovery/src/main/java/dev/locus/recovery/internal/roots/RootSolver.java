package dev.locus.recovery.internal.roots;

import dev.locus.api.roots.RootProblem;
import dev.locus.api.roots.Roots;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;

/** The methods for the roots of a polynomial system. */
public enum RootSolver implements Solver<RootProblem, Roots> {
  /** The method that promises to be faster, and then the other for any roots that it missed. */
  AUTO,
  /** The multiplication matrices of a Gröbner basis. */
  MATRICES,
  /** The total-degree homotopy. */
  HOMOTOPY,
  /** Both methods in full, with their roots compared. */
  BOTH;

  @Override
  public Roots solve(RootProblem problem, Context context) {
    Solving solving = new Solving(problem, context);
    return switch (this) {
      case AUTO -> solving.byFasterMethod();
      case MATRICES -> solving.byMatrices();
      case HOMOTOPY -> solving.byHomotopy();
      case BOTH -> solving.byBoth();
    };
  }
}
