package dev.locus.oilfield.internal.seismic;

import dev.locus.api.oilfield.Pick;
import dev.locus.api.spi.Context;
import dev.locus.oilfield.internal.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Follows a wavefront from trace to trace. Each pass stacks a wavelet along the path so far, picks
 * the best match near the path on each trace, drops stray picks, fits the path again and extends it
 * to farther traces.
 */
final class Tracker {
  private static final double MIN_CORRELATION = 0.6;
  private static final double MIN_SUPPORT = 0.55;
  private static final double GROWTH = 1.3;

  /** Passes before the path is extended, and passes at most. */
  private static final int SETTLING = 2;

  private static final int MAX_PASSES = 16;

  private final Wavefield field;
  private final Context context;
  private final int half;
  private final int lags;

  Tracker(Wavefield field, Context context) {
    this.field = field;
    this.context = context;
    half = field.samplesIn(0.75);
    lags = Math.max(2, field.samplesIn(0.35));
  }

  /** The wavefront along a path, unless too few traces bear it out. */
  Optional<Wavefront> track(PathScan.Seed seed) {
    Moveout path = seed.moveout();
    double aperture = seed.aperture();
    NavigableMap<Integer, Pick> picks = new TreeMap<>();
    for (int trace : tracesOn(path, aperture)) {
      picks.put(trace, new Pick(field.offset(trace), path.time(field.offset(trace))));
    }
    for (int pass = 1; pass <= MAX_PASSES && picks.size() >= PathScan.MIN_TRACES; pass++) {
      context.checkpoint();
      Wavelet pilot =
          Wavelet.stack(
              picks.entrySet().stream()
                  .map(pick -> field.window(pick.getKey(), pick.getValue().time(), half))
                  .toList());
      picks = pick(pilot, path, aperture);
      path = withoutStrays(picks, path);
      if (pass > SETTLING && aperture >= Math.abs(field.offset(field.traces() - 1))) {
        break;
      }
      aperture *= pass < SETTLING ? 1 : GROWTH;
    }
    double support =
        Arrays.stream(tracesOn(path, seed.aperture()))
            .mapToDouble(supported(picks))
            .average()
            .orElse(0);
    return picks.size() < PathScan.MIN_TRACES || support < MIN_SUPPORT
        ? Optional.empty()
        : Optional.of(
            new Wavefront(
                List.copyOf(picks.values()), path, support, seed.likelihood(), amplitude(picks)));
  }

  private static IntToDoubleFunction supported(Map<Integer, Pick> picks) {
    return trace -> picks.containsKey(trace) ? 1 : 0;
  }

  private int[] tracesOn(Moveout path, double aperture) {
    return IntStream.range(0, field.traces())
        .filter(
            i -> Math.abs(field.offset(i)) <= aperture && field.records(path.time(field.offset(i))))
        .toArray();
  }

  private NavigableMap<Integer, Pick> pick(Wavelet pilot, Moveout path, double aperture) {
    double centre = pilot.centre(field.period / field.interval);
    NavigableMap<Integer, Pick> picks = new TreeMap<>();
    for (int trace : tracesOn(path, aperture)) {
      double time = path.time(field.offset(trace));
      Wavelet wide = field.window(trace, time, half + lags);
      double[] matches =
          Statistics.tabulate(2 * lags + 1, k -> pilot.correlation(wide.around(k - lags, half)));
      double place = Wavelet.peak(matches);
      if (place > 0 && place < 2 * lags && matches[(int) Math.round(place)] >= MIN_CORRELATION) {
        picks.put(
            trace, new Pick(field.offset(trace), time + (place - lags + centre) * field.interval));
      }
    }
    return picks;
  }

  /**
   * Removes picks that lie off the path or have few neighbours, and returns the path through the
   * rest.
   */
  private Moveout withoutStrays(NavigableMap<Integer, Pick> picks, Moveout fallback) {
    Set<Integer> isolated =
        picks.keySet().stream()
            .filter(trace -> picks.subMap(trace - 4, trace + 5).size() < 4)
            .collect(Collectors.toSet());
    picks.keySet().removeAll(isolated);
    Moveout latest = fallback;
    for (int round = 0; round < 4 && picks.size() >= PathScan.MIN_TRACES; round++) {
      List<Pick> points = List.copyOf(picks.values());
      Moveout path = Wavefront.pathThrough(points, field.period, context);
      double sigma = Statistics.robustSigma(Wavefront.residuals(points, path));
      double tolerance = Math.min(Math.max(3 * sigma, field.period / 25), field.period / 4);
      latest = path;
      if (!picks
          .values()
          .removeIf(pick -> Math.abs(pick.time() - path.time(pick.offset())) > tolerance)) {
        break;
      }
    }
    return latest;
  }

  private double amplitude(NavigableMap<Integer, Pick> picks) {
    return Statistics.median(
        picks.entrySet().stream()
            .limit(2L * PathScan.MIN_TRACES)
            .mapToDouble(
                pick -> Math.sqrt(field.window(pick.getKey(), pick.getValue().time(), 0).energy()))
            .toArray());
  }
}
