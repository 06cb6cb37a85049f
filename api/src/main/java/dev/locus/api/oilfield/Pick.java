package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;

/**
 * A point on a wavefront.
 *
 * @param offset the signed distance from source to receiver, in metres
 * @param time in seconds after the shot
 */
public record Pick(double offset, double time) {
  public Pick {
    if (!Double.isFinite(offset) || !Double.isFinite(time)) {
      throw new BadInputException("a pick needs a finite offset and time");
    }
  }
}
