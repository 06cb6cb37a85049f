package dev.locus.api.homotopy;

import dev.locus.api.BadInputException;

/** The care with which paths are followed, and when they are given up. */
public final class TrackingOptions {
  private static final TrackingOptions DEFAULTS = new TrackingOptions(1, 2000, 1e12, 0.1);

  private final double caution;
  private final int maxSteps;
  private final double infinity;
  private final double smallScale;

  private TrackingOptions(double caution, int maxSteps, double infinity, double smallScale) {
    if (!(caution > 0 && maxSteps > 0 && infinity > 0 && smallScale > 0)) {
      throw new BadInputException("the options of a tracker must be positive numbers");
    }
    this.caution = caution;
    this.maxSteps = maxSteps;
    this.infinity = infinity;
    this.smallScale = smallScale;
  }

  /** Caution 1, 2,000 steps a path, infinity at 1e12 and a small scale of 0.1. */
  public static TrackingOptions defaults() {
    return DEFAULTS;
  }

  /** Divides the error allowed in a step by this factor: try 30 and 1,000 for paths that merged. */
  public TrackingOptions withCaution(double factor) {
    return new TrackingOptions(factor, maxSteps, infinity, smallScale);
  }

  /** Gives up a path after this many steps, rejected ones included. */
  public TrackingOptions withMaxSteps(int steps) {
    return new TrackingOptions(caution, steps, infinity, smallScale);
  }

  /** Calls a path divergent once a coordinate is larger than this. */
  public TrackingOptions withInfinity(double size) {
    return new TrackingOptions(caution, maxSteps, size, smallScale);
  }

  /** Measures the error in a coordinate xᵢ relative to |xᵢ| plus this. */
  public TrackingOptions withSmallScale(double size) {
    return new TrackingOptions(caution, maxSteps, infinity, size);
  }

  public double caution() {
    return caution;
  }

  public int maxSteps() {
    return maxSteps;
  }

  public double infinity() {
    return infinity;
  }

  public double smallScale() {
    return smallScale;
  }
}
