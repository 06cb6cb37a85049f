package dev.locus.oilfield.internal.surface;

import dev.locus.api.BadInputException;
import dev.locus.api.oilfield.SurfaceOptions;
import dev.locus.api.spi.Context;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Fits one degree after another, and takes the lowest that is not clearly beaten. */
final class DegreeSearch {
  /** A distance this small means that the points lie on the surface exactly. */
  static final double EXACT = 10 * Equation.ROUNDING;

  /** The share of points between close sheets above which a fit has only layered the noise. */
  private static final double MAX_DOUBLED = 0.25;

  /**
   * Outliers lie beyond this many robust standard deviations, and are at most this share of the
   * points.
   */
  private static final double OUTLIER_SIGMAS = 6;

  private static final double MAX_OUTLIERS = 0.03;

  /**
   * The fit of one degree.
   *
   * @param surface the fit
   * @param rms the distance of the points that are no outliers
   * @param score that distance, corrected for the number of terms, times the degree: k sheets side
   *     by side would divide it by k without explaining anything
   * @param doubled whether close sheets surround many points
   */
  record Trial(Implicit surface, double rms, double score, boolean doubled) {}

  /** A way to fit a surface, which may start from one that is known. */
  interface Fitter {
    Implicit fit(List<Vec> points, Basis basis, Optional<Implicit> start);
  }

  final List<Trial> trials = new ArrayList<>();

  DegreeSearch(List<Integer> degrees, List<Vec> points, Fitter fitter, Context context) {
    Optional<Implicit> lower = Optional.empty();
    for (int degree : degrees) {
      context.settings().progress().report("fitting degrees", trials.size(), degrees.size());
      Basis basis = new Basis(degree);
      Implicit surface = fitter.fit(points, basis, lower);
      List<Vec> kept = inliers(surface, points, context);
      if (kept.size() < points.size()) {
        surface = fitter.fit(kept, basis, lower);
        kept = inliers(surface, points, context);
      }
      double rms = Statistics.rms(surface.distances(kept, context));
      double score =
          degree * Math.max(rms, EXACT) * points.size() / Math.max(1, kept.size() - basis.size());
      trials.add(
          new Trial(
              surface, rms, score, new Defects(surface, kept, rms).doubledShare() > MAX_DOUBLED));
      lower = Optional.of(surface);
      if (rms < EXACT) {
        break;
      }
    }
  }

  /**
   * The degrees for which there are enough points; from 3 on, twice as many as terms unless it is
   * asked for.
   */
  static List<Integer> degrees(SurfaceOptions options, long points) {
    int least = options.degree().orElse(1);
    int needed = new Basis(least).size() - 1;
    if (points < needed) {
      throw new BadInputException(
          "a surface of degree "
              + least
              + " needs at least "
              + needed
              + " distinct points, not "
              + points);
    }
    return IntStream.rangeClosed(1, options.degree().orElse(options.maxDegree()))
        .filter(
            degree -> degree <= least || points > (degree > 2 ? 2L : 1L) * new Basis(degree).size())
        .boxed()
        .toList();
  }

  /** The points without a few that lie far off the surface; all of them if many do. */
  static List<Vec> inliers(Implicit surface, List<Vec> points, Context context) {
    double[] distances = surface.distances(points, context);
    double limit = OUTLIER_SIGMAS * Math.max(Statistics.robustSigma(distances), EXACT);
    List<Vec> kept =
        IntStream.range(0, points.size())
            .filter(i -> Math.abs(distances[i]) <= limit)
            .mapToObj(points::get)
            .toList();
    return kept.size() < (1 - MAX_OUTLIERS) * points.size() ? points : kept;
  }

  /**
   * The degree that was asked for, or the lowest within a tolerance, or else the one that scores
   * best.
   */
  Trial choose(boolean degreeIsGiven, double tolerance) {
    return degreeIsGiven
        ? trials.get(trials.size() - 1)
        : trials.stream()
            .filter(trial -> trial.rms() <= tolerance)
            .findFirst()
            .orElse(
                Collections.min(
                    trials,
                    Comparator.comparing(Trial::doubled).thenComparingDouble(Trial::score)));
  }
}
