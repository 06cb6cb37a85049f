package dev.locus.oilfield.internal.seismic;

import dev.locus.api.internal.Numerals;
import java.util.List;
import java.util.Optional;

/** Recognises multiples: along a ray's legs, both t0 and t0·v² add up. */
final class Multiples {
  private static final double VELOCITY_TOLERANCE = 0.025;

  /** An interbed multiple has met three reflectors, so it is at most this share of each primary. */
  private static final double INTERBED_AMPLITUDE = 0.4;

  private Multiples() {}

  /** How a reflection arises from earlier ones, if it does, to within a tolerance in time. */
  static Optional<String> explain(Reflection event, List<Reflection> earlier, double tolerance) {
    for (int j = 0; j < earlier.size(); j++) {
      Reflection deep = earlier.get(j);
      for (Reflection shallow : earlier.subList(0, j + 1)) {
        if (matches(event, deep.t0() + shallow.t0(), deep.moment() + shallow.moment(), tolerance)) {
          return Optional.of(
              shallow.equals(deep)
                  ? "a surface multiple of the event at " + seconds(deep)
                  : "a surface multiple of the events at "
                      + seconds(shallow)
                      + " and "
                      + seconds(deep));
        }
        boolean weak =
            event.wavefront().amplitude()
                < INTERBED_AMPLITUDE
                    * Math.min(deep.wavefront().amplitude(), shallow.wavefront().amplitude());
        if (weak
            && !shallow.equals(deep)
            && matches(
                event,
                2 * deep.t0() - shallow.t0(),
                2 * deep.moment() - shallow.moment(),
                tolerance)) {
          return Optional.of(
              "an interbed multiple between the events at "
                  + seconds(shallow)
                  + " and "
                  + seconds(deep));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean matches(Reflection event, double t0, double moment, double tolerance) {
    return Math.abs(event.t0() - t0) <= tolerance
        && Math.abs(event.velocity() / Math.sqrt(moment / t0) - 1)
            <= VELOCITY_TOLERANCE + event.uncertainty();
  }

  private static String seconds(Reflection event) {
    return Numerals.rounded(event.t0(), 3) + " s";
  }
}
