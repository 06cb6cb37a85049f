package dev.locus.recovery.internal.rational;

import dev.locus.api.recovery.Recovery;
import dev.locus.api.recovery.RecoveryProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;

/** The methods for rational recovery, which differ in how they find the points. */
public enum RecoverySolver implements Solver<RecoveryProblem, Recovery> {
  /**
   * Keeps an exact input; else quasi-diagonalises and refines, each time keeping what is closer.
   */
  AUTO,
  /** The diagonals after quasi-diagonalisation (Algorithms 31 and 32). */
  SIMQDIAG,
  /** The diagonals after Fu and Gao's iteration. */
  SHEAR_ROTATION,
  /** The eigenvectors of one random combination (Algorithm 30). */
  EIGENVECTOR,
  /** Minima of the sum of squares, reached from starting points (Algorithm 35). */
  SUM_OF_SQUARES,
  /** The lowest of all minima of the sum of squares (Algorithm 33), for small cases. */
  CRITICAL_POINTS;

  @Override
  public Recovery solve(RecoveryProblem problem, Context context) {
    return new Recovering(this, problem, context).run();
  }
}
