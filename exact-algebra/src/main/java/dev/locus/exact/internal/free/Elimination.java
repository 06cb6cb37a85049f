package dev.locus.exact.internal.free;

import java.util.List;

/**
 * The linear algebra of {@link F4}.
 *
 * @param <C> the coefficients
 */
public interface Elimination<C> {
  /** Reduces the matrix's rows by its reducers, and gives the reduced echelon form of the rest. */
  List<Rule<C>> echelon(MacaulayMatrix<C> matrix);

  /** How many overlaps one matrix should hold. */
  int maxRows();

  /** Whether every matrix so far was eliminated or checked in exact arithmetic. */
  boolean isCertified();
}
