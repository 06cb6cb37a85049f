package dev.locus.api.recovery;

import dev.locus.api.BadInputException;

/** When sweeps stop, and which pairs they skip. */
public final class DiagonalizationOptions {
  private static final DiagonalizationOptions DEFAULTS = new DiagonalizationOptions(500, 1e-6, 0);

  private final int maxSweeps;
  private final double tolerance;
  private final double threshold;

  private DiagonalizationOptions(int maxSweeps, double tolerance, double threshold) {
    if (maxSweeps < 1) {
      throw new BadInputException("the limit on sweeps must be positive, not " + maxSweeps);
    }
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new BadInputException("the tolerance must be at least 0 and below 1, not " + tolerance);
    }
    if (!(threshold >= 0 && Double.isFinite(threshold))) {
      throw new BadInputException("the threshold must be a number from 0 up, not " + threshold);
    }
    this.maxSweeps = maxSweeps;
    this.tolerance = tolerance;
    this.threshold = threshold;
  }

  /** At most 500 sweeps, a tolerance of 1e-6, and no threshold but the rounding level. */
  public static DiagonalizationOptions defaults() {
    return DEFAULTS;
  }

  public DiagonalizationOptions withMaxSweeps(int sweeps) {
    return new DiagonalizationOptions(sweeps, tolerance, threshold);
  }

  /** Stops once a sweep changes the off-diagonal sum by less than this fraction. */
  public DiagonalizationOptions withTolerance(double fraction) {
    return new DiagonalizationOptions(maxSweeps, fraction, threshold);
  }

  /**
   * Skips a pair (p, q) whose entries pq and qp are at most this in every matrix (Remark 5.3.27).
   */
  public DiagonalizationOptions withThreshold(double size) {
    return new DiagonalizationOptions(maxSweeps, tolerance, size);
  }

  public int maxSweeps() {
    return maxSweeps;
  }

  public double tolerance() {
    return tolerance;
  }

  public double threshold() {
    return threshold;
  }
}
