package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import java.util.List;
import java.util.Optional;

/**
 * One row of a well's or zone's history. A number that is missing is NaN.
 *
 * @param day the time in days; since 1970-01-01 if the history is dated
 * @param volume what was produced
 * @param hours the time on stream, so that the daily rate is 24 · volume / hours; 24 if it is not
 *     recorded
 * @param inputs the gauges and settings
 * @param fault why the row is known to be unusable, if it is
 */
public record Reading(
    double day, double volume, double hours, List<Double> inputs, Optional<String> fault) {
  public Reading {
    inputs = List.copyOf(inputs);
    if (!Double.isFinite(day)) {
      throw new BadInputException("a reading needs a finite time");
    }
  }

  /** The volume per 24 hours on stream. */
  public double rate() {
    return volume * 24 / hours;
  }
}
