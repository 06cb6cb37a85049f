package dev.locus.oilfield.internal.seismic;

import dev.locus.api.oilfield.SeismicOptions;
import dev.locus.oilfield.internal.Statistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Step 6 of Algorithm 36: chooses the primaries. It descends through the reflections and backtracks
 * from those that need an impossible layer, or that shut out better ones below. A chain scores the
 * worth of its reflections, less a price for each contrast in velocity, most for a decrease.
 */
final class ChainSearch {
  /** The greatest standard error of a layer's velocity, as a share of it. */
  private static final double MAX_UNCERTAINTY = 0.08;

  private static final double PRICE_OF_INCREASE = 0.6;
  private static final double PRICE_OF_DECREASE = 2.5;
  private static final int SURFACE = -1;

  private record Chain(double score, List<Reflection> primaries) {}

  private final List<Reflection> reflections;
  private final SeismicOptions options;
  private final double usualLikelihood;
  private final Map<List<Integer>, Chain> known = new HashMap<>();

  private ChainSearch(List<Reflection> reflections, SeismicOptions options) {
    this.reflections = reflections;
    this.options = options;
    usualLikelihood =
        Statistics.median(
            reflections.stream()
                .mapToDouble(reflection -> reflection.wavefront().likelihood())
                .toArray());
  }

  /** The best chain among reflections in order of time. */
  static List<Reflection> primaries(List<Reflection> reflections, SeismicOptions options) {
    return new ChainSearch(reflections, options).below(SURFACE, SURFACE).primaries();
  }

  /** The best continuation under the layer between two reflections. */
  private Chain below(int top, int base) {
    Chain best = known.get(List.of(top, base));
    if (best != null) {
      return best;
    }
    best = new Chain(0, List.of());
    double above = base == SURFACE ? Double.NaN : velocityBetween(top, base);
    for (int next = base + 1; next < reflections.size(); next++) {
      double velocity = velocityBetween(base, next);
      if (Double.isNaN(velocity)) {
        continue;
      }
      double contrast = base == SURFACE ? 0 : Math.log(velocity / above);
      Chain rest = below(base, next);
      double score =
          rest.score()
              + worth(reflections.get(next).wavefront())
              - contrast * contrast * (contrast > 0 ? PRICE_OF_INCREASE : PRICE_OF_DECREASE);
      if (score > best.score()) {
        best =
            new Chain(
                score,
                Stream.concat(Stream.of(reflections.get(next)), rest.primaries().stream())
                    .toList());
      }
    }
    known.put(List.of(top, base), best);
    return best;
  }

  /**
   * About 1, but up to 3 for a wavefront that stands out, so that several faint ones do not outvote
   * it.
   */
  private double worth(Wavefront wavefront) {
    double prominence = Math.pow(wavefront.likelihood() / usualLikelihood, 2);
    return wavefront.support() * Math.max(0.6, Math.min(3, prominence));
  }

  /** Dix's interval velocity, or NaN if it is out of bounds or poorly determined. */
  private double velocityBetween(int top, int base) {
    Reflection lower = reflections.get(base);
    if (top == SURFACE) {
      return lower.velocity();
    }
    Reflection upper = reflections.get(top);
    double moment = lower.moment() - upper.moment();
    double velocity = Math.sqrt(moment / (lower.t0() - upper.t0()));
    double uncertainty =
        Math.hypot(lower.moment() * lower.uncertainty(), upper.moment() * upper.uncertainty())
            / moment;
    return velocity >= options.minVelocity()
            && velocity <= options.maxVelocity()
            && uncertainty <= MAX_UNCERTAINTY
        ? velocity
        : Double.NaN;
  }
}
