package dev.locus.api.control;

import dev.locus.api.Problem;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import java.math.BigInteger;
import java.util.List;

/**
 * Asks whether a system is stable, and for its poles, Gramians, H2 norm and Hankel singular values.
 * The default method is {@code exact} for parameters and for exact systems of moderate size, else
 * {@code schur}.
 *
 * @param system in continuous or discrete time, with or without E
 */
public record AnalysisProblem(LinearSystem system) implements Problem<Analysis> {
  /**
   * About twice the bits in one entry of an exact Gramian that is still quick to find and to print.
   */
  private static final long MODERATE_BITS = 30_000;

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
    long n = system.states();
    return (bits(system.a()) + n * system.e().map(this::bits).orElse(0) + 4) * n * n
        <= MODERATE_BITS;
  }

  /** The length of the entries over their common denominator, as far as it matters. */
  private int bits(MatrixValue matrix) {
    int n = matrix.rows();
    BigInteger common = BigInteger.ONE;
    int size = 0;
    for (int k = 0; k < n * n && (long) common.bitLength() * n * n <= MODERATE_BITS; k++) {
      GaussianRational entry = matrix.exact(k / n, k % n);
      for (Rational part : List.of(entry.re(), entry.im())) {
        common = common.multiply(part.denominator().divide(common.gcd(part.denominator())));
        size = Math.max(size, part.numerator().bitLength() - part.denominator().bitLength());
      }
    }
    return size + common.bitLength();
  }
}
