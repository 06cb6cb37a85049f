package dev.locus.oilfield.internal.seismic;

import dev.locus.api.oilfield.Pick;
import dev.locus.api.spi.Context;
import dev.locus.oilfield.internal.LeastSquares;
import dev.locus.oilfield.internal.Statistics;
import java.util.Comparator;
import java.util.List;

/**
 * Picks, with a smooth path through them.
 *
 * @param picks in order of distance from the source
 * @param path a line, unless a curve fits clearly better
 * @param support the share of the traces, among those where it was first seen, that gave a pick
 * @param likelihood how far its path stood out from noise; 1 for picks that were given
 * @param amplitude its size on the nearest traces; NaN for picks that were given
 */
record Wavefront(
    List<Pick> picks, Moveout path, double support, double likelihood, double amplitude) {
  /** By how many variances another parameter must lower the squared error to be believed. */
  private static final double SIGNIFICANT = 9;

  /** A wavefront is steep if its last pick is this many times later than its start. */
  private static final double STEEP = 1.2;

  /** The wavefront through picks that were given. */
  static Wavefront of(List<Pick> given, double period, Context context) {
    List<Pick> picks =
        given.stream().sorted(Comparator.comparingDouble(pick -> Math.abs(pick.offset()))).toList();
    return new Wavefront(picks, pathThrough(picks, period, context), 1, 1, Double.NaN);
  }

  /**
   * The line, hyperbola or bent hyperbola that the picks support. A hyperbola that starts within
   * half a period of the shot is the direct wave.
   */
  static Moveout pathThrough(List<Pick> picks, double period, Context context) {
    int n = picks.size();
    double[] c =
        LeastSquares.solve(
            context,
            n,
            2,
            (i, j) -> j == 0 ? 1 : Math.abs(picks.get(i).offset()),
            i -> picks.get(i).time());
    Moveout line = new Moveout.Line(c[0], c[1]);
    Moveout.Curve hyperbola = curveThrough(picks, 2, 1, context);
    // Where both fit, a steep wavefront is likelier to be a line, and a late, flat one a
    // reflection.
    boolean steep = line.time(picks.get(n - 1).offset()) > STEEP * c[0];
    if (hyperbola.t0Squared() <= period * period / 4
        || (steep
            ? !isClearlyBetter(picks, hyperbola, line)
            : isClearlyBetter(picks, line, hyperbola))) {
      return line;
    }
    double reach = Math.sqrt(hyperbola.t0Squared() / hyperbola.slownessSquared());
    if (n < PathScan.MIN_TRACES || !(Math.abs(picks.get(n - 1).offset()) > reach / 2)) {
      return hyperbola;
    }
    Moveout.Curve bent = curveThrough(picks, 3, reach, context);
    return bent.t0Squared() > period * period / 4 && isClearlyBetter(picks, bent, hyperbola)
        ? bent
        : hyperbola;
  }

  static boolean isClearlyBetter(List<Pick> picks, Moveout one, Moveout other) {
    return misfit(picks, one) * Math.sqrt(1 + SIGNIFICANT / Math.max(1, picks.size() - 3))
        < misfit(picks, other);
  }

  static double[] residuals(List<Pick> picks, Moveout path) {
    return picks.stream().mapToDouble(pick -> pick.time() - path.time(pick.offset())).toArray();
  }

  static double misfit(List<Pick> picks, Moveout path) {
    return Statistics.rms(residuals(picks, path));
  }

  /** The picks up to an offset, and more if those are too few. */
  List<Pick> within(double offset) {
    int count = (int) picks.stream().filter(pick -> Math.abs(pick.offset()) <= offset).count();
    return picks.subList(0, Math.min(picks.size(), Math.max(count, 2 * PathScan.MIN_TRACES)));
  }

  /** Least squares on t², weighted so that it is nearly least squares on t. */
  static Moveout.Curve curveThrough(List<Pick> picks, int terms, double reach, Context context) {
    double earliest = 0.05 * picks.stream().mapToDouble(Pick::time).max().orElseThrow();
    double[] weights =
        picks.stream()
            .mapToDouble(pick -> 1 / Math.max(Math.max(earliest, pick.time()), 1e-9))
            .toArray();
    double[] c =
        LeastSquares.solve(
            context,
            picks.size(),
            terms,
            (i, j) -> {
              double x = picks.get(i).offset();
              return weights[i] * (j == 0 ? 1 : j == 1 ? x * x : Moveout.Curve.bendTerm(x, reach));
            },
            i -> weights[i] * picks.get(i).time() * picks.get(i).time());
    return new Moveout.Curve(c[0], c[1], terms > 2 ? c[2] : 0, reach);
  }
}
