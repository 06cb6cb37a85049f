package dev.locus.recovery.internal.roots;

import dev.locus.recovery.internal.evaluation.BigComplex;
import dev.locus.recovery.internal.evaluation.DoubleEvaluator;
import java.util.List;

/**
 * A root of the {@link ScaledSystem}.
 *
 * @param point its coordinates
 * @param multiplicity 1 for a simple root
 */
record PreciseRoot(List<BigComplex> point, int multiplicity) {
  /** The binary logarithm of the size against which errors are measured: at least that of 1. */
  static double scale(List<BigComplex> point) {
    return point.stream().mapToDouble(BigComplex::log2).reduce(0, Math::max);
  }

  double[] toDoubles() {
    return DoubleEvaluator.pack(point.stream().map(BigComplex::toComplex).toList());
  }
}
