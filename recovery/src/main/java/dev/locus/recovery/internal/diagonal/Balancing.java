package dev.locus.recovery.internal.diagonal;

import java.util.Arrays;

/**
 * Scales the columns of V so that each row and its column have equal off-diagonal sums, which
 * minimises their total (Osborne). Shears and rotations leave that freedom unused.
 */
final class Balancing {
  private static final int MAX_PASSES = 50;
  private static final double SETTLED = 1e-4;

  private Balancing() {}

  /** Changes each column by at most a factor, since triangular matrices have no best scaling. */
  static void apply(Family family, double maxFactor) {
    int size = family.size();
    double[][] squares = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        squares[i][j] = i == j ? 0 : family.squares(i, j);
      }
    }
    double[] factors = new double[size];
    Arrays.fill(factors, 1);
    double change = 1;
    for (int pass = 0; pass < MAX_PASSES && change > SETTLED; pass++) {
      change = 0;
      for (int p = 0; p < size; p++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < size; j++) {
          row += squares[p][j] * (factors[j] * factors[j]);
          column += squares[j][p] / (factors[j] * factors[j]);
        }
        if (row > 0 && column > 0) {
          double factor =
              Math.max(1 / maxFactor, Math.min(maxFactor, Math.sqrt(Math.sqrt(row / column))));
          change = Math.max(change, Math.abs(factor / factors[p] - 1));
          factors[p] = factor;
        }
      }
    }
    family.rescale(factors);
  }
}
