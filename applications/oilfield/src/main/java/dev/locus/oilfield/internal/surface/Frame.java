package dev.locus.oilfield.internal.surface;

import dev.locus.api.BadInputException;
import dev.locus.oilfield.internal.Statistics;
import java.util.List;

/**
 * The way from the working frame to the user's coordinates: p = centre + radius · u.
 *
 * @param centre the points' centroid
 * @param radius their root mean square distance from it
 */
record Frame(Vec centre, double radius) {
  /** How many times larger than its sum a polynomial's terms may be on the points. */
  private static final double MAX_CANCELLATION = 1e8;

  static Frame of(List<Vec> points) {
    Vec centre =
        Vec.of(axis -> points.stream().mapToDouble(point -> point.get(axis)).average().orElse(0));
    double radius =
        Statistics.rms(points.stream().mapToDouble(point -> point.minus(centre).norm()).toArray());
    if (!(radius > 1e-13 * centre.norm() && radius > 1e-25 && radius < 1e25)) {
      throw new BadInputException(
          radius < 1e25
              ? "the points all coincide"
              : "the points spread over more than 1e25; use a larger unit");
    }
    return new Frame(centre, radius);
  }

  Vec inward(Vec point) {
    return point.minus(centre).times(1 / radius);
  }

  Vec outward(Vec point) {
    return centre.plus(point.times(radius));
  }

  /** Where to expand a polynomial: at zero, or else at round coordinates near the points. */
  Vec origin(int degree) {
    double unit = Math.pow(10, Math.floor(Math.log10(radius)));
    return degree == 1 || Math.pow(centre.norm() / radius, degree) <= MAX_CANCELLATION
        ? Vec.ZERO
        : Vec.of(axis -> unit * Math.rint(centre.get(axis) / unit) + 0.0);
  }
}
