package dev.locus.api.homotopy;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import java.util.function.IntFunction;

/**
 * Follow solutions of a homotopy from one value of its parameter to another. Doubles are densest
 * near 0, so a homotopy whose paths may end in singular points should end there.
 *
 * @param homotopy the equations
 * @param paths how many paths there are
 * @param starts for each index below {@code paths}, a regular solution at {@code from}, at least to
 *     a few digits; it is called from several threads, and the arrays are not changed
 * @param from the first value of t
 * @param to the last value of t
 * @param options the limits and the care taken
 */
public record TrackingProblem(
    Homotopy homotopy,
    int paths,
    IntFunction<double[]> starts,
    double from,
    double to,
    TrackingOptions options)
    implements Problem<PathEnds> {
  /** The kind under which trackers register. */
  public static final String KIND = "track";

  public TrackingProblem {
    if (paths < 0 || !Double.isFinite(from) || !Double.isFinite(to)) {
      throw new BadInputException(
          "cannot track " + paths + " paths from t = " + from + " to t = " + to);
    }
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public String defaultMethod() {
    return "pade";
  }

  @Override
  public Class<PathEnds> resultType() {
    return PathEnds.class;
  }
}
