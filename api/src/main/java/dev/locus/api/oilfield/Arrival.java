package dev.locus.api.oilfield;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import java.util.List;
import java.util.Optional;

/**
 * A wavefront, and what it was taken for.
 *
 * @param kind what it was taken for
 * @param t0 its time at offset zero, in seconds
 * @param velocity the root mean square velocity of a reflection, or the apparent velocity of a
 *     straight arrival, in m/s; NaN if the picks give none
 * @param misfit the root mean square distance of the picks from the curve, in seconds
 * @param note why it is no primary; empty for a primary
 * @param squaredTime t² as a polynomial in the offset x, from extended ABM; absent for a straight
 *     arrival
 * @param picks the points that were tracked or given
 * @param curve the fitted times at even steps from the least offset of a pick to the greatest
 */
public record Arrival(
    Kind kind,
    double t0,
    double velocity,
    double misfit,
    String note,
    Optional<Polynomial<Complex>> squaredTime,
    List<Pick> picks,
    List<Pick> curve) {
  /** The interpretations of a wavefront. */
  public enum Kind {
    /** The reflection from the base of a layer. */
    PRIMARY,
    /** A reflection whose time and velocity are those of a multiple of earlier ones. */
    MULTIPLE,
    /** A straight arrival that starts at the shot. */
    DIRECT,
    /** Any other straight arrival: a refraction or coherent noise. */
    LINEAR,
    /** A curve that gives no usable velocity, or no layer that agrees with the others. */
    INCONSISTENT
  }

  public Arrival {
    picks = List.copyOf(picks);
    curve = List.copyOf(curve);
  }

  /** Whether it is a primary or a multiple. */
  public boolean isReflection() {
    return kind == Kind.PRIMARY || kind == Kind.MULTIPLE;
  }
}
