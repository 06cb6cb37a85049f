package dev.locus.api.control;

import dev.locus.api.Problem;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.LinearSystem;

/**
 * Asks whether a system is stable, and for its poles, Gramians, H2 norm and Hankel singular values.
 * The default method is {@code exact} for parameters and for exact systems of moderate size, else
 * {@code schur}.
 *
 * @param system in continuous or discrete time, with or without E
 */
public record AnalysisProblem(LinearSystem system) implements Problem<Analysis> {
  /** About twice the bits in one entry of an exact Gramian that still takes a second or two. */
  private static final long MODERATE_BITS = 60_000;

  @Override
  public String kind() {
    return "analyze";
  }

  @Override
  public String defaultMethod() {
    return switch (system.kind()) {
      case FLOATING -> "schur";
      case PARAMETRIC -> "exact";
      case EXACT -> isModerate() ? "exact" : "schur";
    };
  }

  @Override
  public Class<Analysis> resultType() {
    return Analysis.class;
  }

  private boolean isModerate() {
    int n = system.states();
    long bits = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        GaussianRational entry = system.a().exact(i, j);
        bits = Math.max(bits, Math.max(length(entry.re()), length(entry.im())));
      }
    }
    return (bits + 4) * n * n <= MODERATE_BITS;
  }

  private static int length(Rational value) {
    return Math.max(value.numerator().bitLength(), value.denominator().bitLength());
  }
}
