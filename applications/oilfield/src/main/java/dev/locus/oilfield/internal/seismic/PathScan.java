package dev.locus.oilfield.internal.seismic;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.oilfield.SeismicOptions;
import dev.locus.api.spi.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Step 1 of Algorithm 36: the paths that a wavefront may take, with their likelihoods. It stacks
 * the balanced traces along hyperbolas and lines (Remark 6.2.6). The likelihood is the stack's
 * power over the number of traces, which on noise is exponentially distributed with mean 1.
 */
final class PathScan {
  /**
   * A possible wavefront.
   *
   * @param moveout its times
   * @param aperture the offset up to which they were tested
   * @param likelihood how far it stands out from noise
   */
  record Seed(Moveout moveout, double aperture, double likelihood) {}

  /** The fewest traces that make a wavefront. */
  static final int MIN_TRACES = 6;

  private static final int MAX_TRACES = 128;
  private static final int MAX_SLOWNESSES = 4000;
  private static final double MIN_LIKELIHOOD = 14;
  private static final double MIN_SEMBLANCE = 0.25;

  /** The offset up to which a reflection is nearly hyperbolic, as a multiple of v·t0. */
  private static final double HYPERBOLIC = 1.25;

  private final Wavefield field;
  private final double[] distances;
  private final float[][] traces;

  PathScan(Wavefield field) {
    this.field = field;
    int count = Math.min(MAX_TRACES, field.traces());
    int[] chosen =
        IntStream.range(0, count).map(k -> (int) ((long) k * field.traces() / count)).toArray();
    distances = Arrays.stream(chosen).mapToDouble(i -> Math.abs(field.offset(i))).toArray();
    traces = Arrays.stream(chosen).mapToObj(field::balanced).toArray(float[][]::new);
  }

  /**
   * The paths that stand out from noise and run along no explained or likelier one, from the top
   * down.
   */
  List<Seed> seeds(SeismicOptions options, List<Wavefront> explained, Context context) {
    double fastest = 0.8 / options.maxVelocity();
    double[] reflections = slownesses(fastest, 1.1 / options.minVelocity());
    double[] lines = slownesses(fastest, 3 / options.minVelocity());
    List<Seed> found =
        new ArrayList<>(scan(field.period / 2, field.end(), reflections, true, context));
    found.addAll(
        scan(Math.min(0, field.start) - field.period, field.end() / 2, lines, false, context));
    found.removeIf(
        seed -> explained.stream().anyMatch(known -> overlap(seed, known.path(), 1) > 0.8));
    found.sort(Comparator.comparingDouble(seed -> -seed.likelihood()));
    List<Seed> kept = new ArrayList<>();
    for (Seed seed : found) {
      if (kept.stream().allMatch(likelier -> overlap(seed, likelier.moveout(), 1.5) < 0.15)) {
        kept.add(seed);
      }
    }
    kept.sort(Comparator.comparingDouble(seed -> seed.moveout().time(distances[0])));
    return kept;
  }

  /** The share of a path's traces on which it is within so many periods of another wavefront. */
  private double overlap(Seed seed, Moveout other, double periods) {
    return Arrays.stream(distances)
        .filter(x -> x <= seed.aperture() && field.records(seed.moveout().time(x)))
        .map(x -> Math.abs(seed.moveout().time(x) - other.time(x)) < periods * field.period ? 1 : 0)
        .average()
        .orElse(1);
  }

  /** Slownesses whose paths differ by a third of a period at the last trace that records them. */
  private double[] slownesses(double least, double greatest) {
    double far = distances[distances.length - 1];
    double near = distances[MIN_TRACES - 1];
    DoubleUnaryOperator next = s -> s + field.period / 3 / Math.min(far, field.end() / s);
    double[] values =
        DoubleStream.iterate(least, s -> s < greatest && s * near < field.end(), next)
            .limit(MAX_SLOWNESSES + 1)
            .toArray();
    if (values.length > MAX_SLOWNESSES) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the scan would try more than "
              + Numerals.count(MAX_SLOWNESSES, "slope")
              + "; raise --min-velocity or lower --frequency");
    }
    return values;
  }

  /** The best path from each starting time, where it is better than those just before and after. */
  private List<Seed> scan(
      double from, double to, double[] slownesses, boolean curved, Context context) {
    double step = field.period / 4;
    Seed[] best = new Seed[(int) Math.max(0, (to - from) / step)];
    context.parallel(
        best.length,
        k -> {
          double t0 = from + k * step;
          best[k] = new Seed(new Moveout.Line(t0, 0), 0, 0);
          for (double slowness : slownesses) {
            best[k] = better(best[k], t0, slowness, curved);
          }
        });
    return IntStream.range(0, best.length)
        .filter(
            k ->
                best[k].likelihood() >= Math.min(MIN_LIKELIHOOD, 2.0 * traces.length)
                    && IntStream.rangeClosed(Math.max(0, k - 2), Math.min(best.length - 1, k + 2))
                        .allMatch(j -> best[j].likelihood() <= best[k].likelihood()))
        .mapToObj(k -> best[k])
        .toList();
  }

  /** Stacks along one path, a hyperbola both near the source and over all traces. */
  private Seed better(Seed rival, double t0, double slowness, boolean curved) {
    double near =
        curved
            ? Math.max(
                HYPERBOLIC * t0 / slowness, distances[Math.max(MIN_TRACES, traces.length / 4) - 1])
            : Double.POSITIVE_INFINITY;
    double rate = 1 / field.interval;
    double re = 0;
    double im = 0;
    double power = 0;
    int count = 0;
    Seed best = rival;
    for (int i = 0; i <= traces.length; i++) {
      double delay = i < traces.length ? slowness * distances[i] : Double.POSITIVE_INFINITY;
      double place =
          ((curved ? Math.sqrt(t0 * t0 + delay * delay) : t0 + delay) - field.start) * rate + 0.5;
      boolean beyond = place >= field.samples;
      if ((beyond || distances[i] > near) && count >= MIN_TRACES) {
        double likelihood = (re * re + im * im) / count;
        if (likelihood > best.likelihood() && likelihood > MIN_SEMBLANCE * power) {
          best =
              new Seed(
                  curved ? Moveout.Curve.hyperbola(t0, slowness) : new Moveout.Line(t0, slowness),
                  distances[i - 1],
                  likelihood);
        }
        near = Double.POSITIVE_INFINITY;
      }
      if (beyond) {
        break;
      } else if (place >= 0) {
        float a = traces[i][2 * (int) place];
        float b = traces[i][2 * (int) place + 1];
        re += a;
        im += b;
        power += a * a + b * b;
        count++;
      }
    }
    return best;
  }
}
