package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;

/**
 * A flat, homogeneous layer.
 *
 * @param velocity in m/s
 * @param thickness in metres
 */
public record Layer(double velocity, double thickness) {
  public Layer {
    if (!(velocity > 0 && thickness > 0 && Double.isFinite(velocity + thickness))) {
      throw new BadInputException(
          "a layer needs a positive velocity and thickness, not "
              + Numerals.exact(velocity)
              + " and "
              + Numerals.exact(thickness));
    }
  }
}
