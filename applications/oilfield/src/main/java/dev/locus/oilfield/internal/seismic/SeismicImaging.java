package dev.locus.oilfield.internal.seismic;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.oilfield.Arrival;
import dev.locus.api.oilfield.Gather;
import dev.locus.api.oilfield.Pick;
import dev.locus.api.oilfield.SeismicOptions;
import dev.locus.api.oilfield.SeismicProblem;
import dev.locus.api.oilfield.Velocities;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Limbeck's Algorithm 36. Each round tracks, from the top down, the paths that run along no
 * likelier one, updates the layers and subtracts what it has explained, which uncovers the weaker
 * wavefronts for the next round.
 */
public final class SeismicImaging implements Solver<SeismicProblem, Velocities> {
  public static final String METHOD = "layer-stripping";
  private static final int MAX_ROUNDS = 8;
  private static final int MAX_WAVEFRONTS = 150;

  /** The period assumed for picks that come without traces. */
  private static final double PICKED_PERIOD = 0.03;

  @Override
  public Velocities solve(SeismicProblem problem, Context context) {
    return problem.gather().isPresent()
        ? fromTraces(problem.gather().get(), problem.options(), context)
        : fromPicks(problem.wavefronts(), problem.options(), context);
  }

  private static Velocities fromTraces(Gather gather, SeismicOptions options, Context context) {
    requireMoveout(
        "the gather",
        IntStream.range(0, gather.traces()).mapToDouble(gather::offset),
        PathScan.MIN_TRACES);
    Wavefield.requireRoom((double) gather.traces() * gather.samples());
    double frequency = frequency(gather, options);
    Wavefield field = new Wavefield(gather, frequency, context);
    Tracker tracker = new Tracker(field, context);
    Subsurface subsurface = new Subsurface(options, field.period, context);
    List<Wavefront> explained = new ArrayList<>();
    List<String> warnings = new ArrayList<>(gather.notes());
    for (int round = 0; round < MAX_ROUNDS; round++) {
      context.settings().progress().report("tracking wavefronts", explained.size(), 0);
      int before = explained.size();
      for (PathScan.Seed seed : new PathScan(field).seeds(options, explained, context)) {
        if (explained.size() < MAX_WAVEFRONTS) {
          tracker
              .track(seed)
              .filter(
                  found ->
                      explained.stream().noneMatch(known -> repeats(found, known, field.period)))
              .ifPresent(explained::add);
        }
      }
      List<Wavefront> fresh = explained.subList(before, explained.size());
      if (fresh.isEmpty()) {
        break;
      }
      subsurface.update(fresh);
      for (Wavefront wavefront : fresh) {
        Moveout moveout = subsurface.moveout(wavefront);
        field.subtract(Statistics.tabulate(field.traces(), i -> moveout.time(field.offset(i))));
      }
    }
    if (explained.size() == MAX_WAVEFRONTS) {
      warnings.add("Tracking stopped at its limit of " + MAX_WAVEFRONTS + " wavefronts.");
    }
    return result(subsurface, warnings, OptionalDouble.of(frequency));
  }

  private static Velocities fromPicks(
      List<List<Pick>> picks, SeismicOptions options, Context context) {
    if (picks.size() > MAX_WAVEFRONTS) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the picks form "
              + picks.size()
              + " events, and at most "
              + MAX_WAVEFRONTS
              + " are analysed; keep the strongest");
    }
    for (int k = 0; k < picks.size(); k++) {
      requireMoveout("event " + (k + 1), picks.get(k).stream().mapToDouble(Pick::offset), 3);
      if (picks.get(k).stream()
          .anyMatch(
              pick -> pick.time() < 0 || pick.time() > 1e3 || Math.abs(pick.offset()) > 1e7)) {
        throw new BadInputException(
            "event " + (k + 1) + " needs times from 0 to 1,000 s and offsets within 10,000 km");
      }
    }
    double period = 1 / options.frequency().orElse(1 / PICKED_PERIOD);
    Subsurface subsurface = new Subsurface(options, period, context);
    subsurface.update(picks.stream().map(event -> Wavefront.of(event, period, context)).toList());
    return result(subsurface, new ArrayList<>(), OptionalDouble.empty());
  }

  private static void requireMoveout(String what, DoubleStream offsets, int least) {
    long distinct = offsets.map(Math::abs).distinct().count();
    if (distinct < least) {
      throw new BadInputException(
          what
              + " has "
              + Numerals.count(distinct, "distinct offset")
              + "; a velocity needs at least "
              + least);
    }
  }

  private static double frequency(Gather gather, SeismicOptions options) {
    double frequency = options.frequency().orElseGet(() -> Spectra.dominantFrequency(gather));
    double highest = 0.25 / gather.interval();
    double lowest = 3 / (gather.samples() * gather.interval());
    if (options.frequency().isPresent() && (frequency > highest || frequency < lowest)) {
      throw new BadInputException(
          "for these traces the frequency must be from "
              + Numerals.rounded(lowest, 3)
              + " to "
              + Numerals.rounded(highest, 3)
              + " Hz, not "
              + Numerals.exact(frequency));
    } else if (frequency < lowest) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NO_SOLUTION,
          "the traces are shorter than three periods of their dominant frequency");
    }
    return frequency;
  }

  /**
   * Whether a wavefront is only what the subtraction of a known one left behind. Its nearest picks
   * decide, since far from the source a shallow reflection joins the direct wave.
   */
  private static boolean repeats(Wavefront found, Wavefront known, double period) {
    double[] gaps =
        Wavefront.residuals(found.picks().subList(0, (found.picks().size() + 1) / 2), known.path());
    return 2 * Arrays.stream(gaps).filter(gap -> Math.abs(gap) < period).count() > gaps.length;
  }

  private static Velocities result(
      Subsurface subsurface, List<String> warnings, OptionalDouble frequency) {
    List<Arrival> arrivals = subsurface.arrivals();
    long primaries = subsurface.layers().size();
    long inconsistent =
        arrivals.stream().filter(arrival -> arrival.kind() == Arrival.Kind.INCONSISTENT).count();
    if (primaries == 0) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NO_SOLUTION,
          "no reflection gives a layer: "
              + (arrivals.isEmpty()
                  ? "no wavefront stands out from the noise; check the offsets, --frequency and the"
                      + " velocity bounds"
                  : "of "
                      + Numerals.count(arrivals.size(), "wavefront")
                      + ", "
                      + (arrivals.size() - inconsistent)
                      + " are straight and "
                      + inconsistent
                      + " have too little moveout or a velocity out of bounds; check the offsets,"
                      + " their units and the velocity bounds"));
    }
    if (3 * inconsistent > primaries) {
      warnings.add(
          "Flat layers explain "
              + primaries
              + " of "
              + (primaries + inconsistent)
              + " curved wavefronts, multiples aside; take the layers as a starting model.");
    }
    List<Arrival> chain =
        arrivals.stream().filter(arrival -> arrival.kind() == Arrival.Kind.PRIMARY).toList();
    IntStream.range(1, chain.size())
        .filter(k -> chain.get(k).velocity() < 0.99 * chain.get(k - 1).velocity())
        .findFirst()
        .ifPresent(
            k ->
                warnings.add(
                    "The RMS velocity falls at "
                        + Numerals.rounded(chain.get(k).t0(), 3)
                        + " s: layer "
                        + (k + 1)
                        + " is slow, or that event is a multiple of one that was not found."));
    return new Velocities(METHOD, warnings, arrivals, subsurface.layers(), frequency);
  }
}
