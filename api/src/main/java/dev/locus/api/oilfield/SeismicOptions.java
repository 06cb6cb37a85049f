package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import java.util.OptionalDouble;

/**
 * What is known before a velocity analysis. Immutable: each {@code with} method returns a changed
 * copy.
 */
public final class SeismicOptions {
  private final double minVelocity;
  private final double maxVelocity;
  private final OptionalDouble frequency;

  private SeismicOptions(double minVelocity, double maxVelocity, OptionalDouble frequency) {
    this.minVelocity = minVelocity;
    this.maxVelocity = maxVelocity;
    this.frequency = frequency;
  }

  /** Velocities from 600 to 8000 m/s, and the dominant frequency from the traces. */
  public static SeismicOptions defaults() {
    return new SeismicOptions(600, 8000, OptionalDouble.empty());
  }

  /** Bounds the velocities of reflections and layers, in m/s. */
  public SeismicOptions withVelocities(double min, double max) {
    if (!(min > 0 && min < max && Double.isFinite(max))) {
      throw new BadInputException(
          "the least velocity must be positive and below the greatest, not "
              + Numerals.exact(min)
              + " and "
              + Numerals.exact(max));
    }
    return new SeismicOptions(min, max, frequency);
  }

  /** Sets the dominant frequency of the reflections, in Hz. */
  public SeismicOptions withFrequency(double hertz) {
    if (!(hertz > 0 && Double.isFinite(hertz))) {
      throw new BadInputException("the frequency must be positive, not " + Numerals.exact(hertz));
    }
    return new SeismicOptions(minVelocity, maxVelocity, OptionalDouble.of(hertz));
  }

  public double minVelocity() {
    return minVelocity;
  }

  public double maxVelocity() {
    return maxVelocity;
  }

  public OptionalDouble frequency() {
    return frequency;
  }
}
