package dev.locus.recovery.internal.diagonal;

import dev.locus.api.recovery.Diagonalization;
import dev.locus.api.recovery.DiagonalizationProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;

/** The methods for simultaneous quasi-diagonalisation. */
public enum DiagonalizationSolver implements Solver<DiagonalizationProblem, Diagonalization> {
  /** Algorithms 31 and 32 from a random combination's eigenvectors, with balancing. */
  SIMQDIAG,
  /** Algorithms 31 and 32 as the thesis gives them, from the identity. */
  SIMQDIAG_COLD,
  /** Fu and Gao: each shear is chosen for the one matrix whose diagonal entries differ most. */
  SHEAR_ROTATION,
  /** Algorithm 30: a random combination's eigenvectors, and no sweep. */
  EIGENVECTOR;

  @Override
  public Diagonalization solve(DiagonalizationProblem problem, Context context) {
    return new Diagonalizing(this, problem, context).run();
  }
}
