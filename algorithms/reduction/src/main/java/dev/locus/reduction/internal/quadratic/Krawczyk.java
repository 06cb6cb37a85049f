package dev.locus.reduction.internal.quadratic;

import java.util.Arrays;
import java.util.Optional;

/**
 * Krawczyk's test for F(x) = x∘x − Mx − μ at a centre c, with Jacobian J and any matrix R.
 *
 * <p>The map h ↦ h − R·F(c + h) = −R·F(c) + (I − RJ)h − R(h∘h) contracts the discs |h| ≤ r into
 * themselves if |R·F(c)| + |I − RJ|r + 2|R|(r∘r) &lt; r. Then they hold exactly one solution.
 */
final class Krawczyk {
  /** Covers whatever underflows. */
  static final double TINY = 1e-290;

  /** Covers the rounding in sums of positive terms. */
  private static final double UP = 1 + 1e-12;

  private static final double INFLATION = 1.5;
  private static final int TRIES = 8;

  private Krawczyk() {}

  /** Radii that pass the test, from upper bounds on |R·F(c)|, |I − RJ| and |R|. */
  static Optional<double[]> radii(double[] correction, double[][] defect, double[][] inverse) {
    int n = correction.length;
    double[] radii = new double[n];
    for (int attempt = 0; attempt < TRIES; attempt++) {
      double[] image = new double[n];
      boolean inside = true;
      for (int i = 0; i < n; i++) {
        double sum = correction[i] + TINY;
        for (int j = 0; j < n; j++) {
          sum += (defect[i][j] + 2 * inverse[i][j] * radii[j] + TINY) * radii[j];
        }
        inside &= sum * UP < radii[i];
        image[i] = sum * INFLATION;
      }
      if (inside && Arrays.stream(radii).allMatch(r -> r < 1)) {
        return Optional.of(radii);
      }
      radii = image;
    }
    return Optional.empty();
  }
}
