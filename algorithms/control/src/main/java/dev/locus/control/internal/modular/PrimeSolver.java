package dev.locus.control.internal.modular;

import dev.locus.api.systems.Time;
import dev.locus.exact.internal.modular.FrobeniusForm;
import dev.locus.exact.internal.modular.WordPrime;

/** Solves an equation modulo one prime. */
@FunctionalInterface
public interface PrimeSolver {
  /** The rows of X. */
  double[][] solve(Image equation);

  /**
   * AX + XB = C or AXB + X = C modulo a prime for which it is not singular.
   *
   * @param left the form of A
   * @param right the form of Bᵀ; the same object as {@code left} if that is A
   */
  @SuppressWarnings("ArrayRecordComponent") // read only, and never compared
  record Image(
      WordPrime prime,
      Time time,
      double[][] a,
      double[][] b,
      double[][] c,
      FrobeniusForm left,
      FrobeniusForm right) {}
}
