package dev.locus.oilfield.internal.seismic;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.oilfield.Gather;
import dev.locus.api.spi.Context;
import dev.locus.oilfield.internal.Statistics;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of a gather that is still unexplained: band-limited analytic traces in order of distance
 * from the source, from which wavefronts are subtracted.
 */
final class Wavefield {
  /** The memory that one sample of a gather takes during an analysis. */
  private static final int BYTES_PER_SAMPLE = 64;

  private static final int SAMPLES_PER_PERIOD = 10;

  /** What a subtraction leaves behind, as a share of the power that was there. */
  private static final double RESIDUE = 0.01;

  /** The share of a trace's peak power below which nothing is looked for. */
  private static final double DYNAMIC_RANGE = 1e-5;

  final double period;
  final double start;
  final double interval;
  final int samples;
  private final double[] offsets;
  private final double[][] re;
  private final double[][] im;

  /** The local power under which each sample counts as silence. */
  private final double[][] silence;

  Wavefield(Gather gather, double frequency, Context context) {
    int step = (int) Math.max(1, 1 / (frequency * gather.interval() * SAMPLES_PER_PERIOD));
    period = 1 / frequency;
    start = gather.startTime();
    interval = step * gather.interval();
    samples = (gather.samples() - 1) / step + 1;
    List<Integer> order =
        IntStream.range(0, gather.traces())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> Math.abs(gather.offset(i))))
            .toList();
    offsets = order.stream().mapToDouble(gather::offset).toArray();
    re = new double[offsets.length][];
    im = new double[offsets.length][];
    silence = new double[offsets.length][];
    for (int i = 0; i < offsets.length; i++) {
      context.checkpoint();
      double[][] signal =
          Spectra.analytic(gather.trace(order.get(i)), frequency * gather.interval());
      re[i] = Statistics.tabulate(samples, j -> signal[0][j * step]);
      im[i] = Statistics.tabulate(samples, j -> signal[1][j * step]);
      double[] power = localPower(i);
      double floor = DYNAMIC_RANGE * Statistics.quantile(power, 1) + Double.MIN_NORMAL;
      silence[i] = Statistics.tabulate(samples, j -> RESIDUE * power[j] + floor);
    }
  }

  /** Refuses a gather with more samples than the heap can take. */
  static void requireRoom(double samples) {
    long limit = Runtime.getRuntime().maxMemory() / BYTES_PER_SAMPLE;
    if (samples > limit) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the gather has more than the "
              + Numerals.count(limit, "sample")
              + " that fit the heap; raise it with LOCUS_OPTS=-Xmx...");
    }
  }

  int traces() {
    return offsets.length;
  }

  double offset(int trace) {
    return offsets[trace];
  }

  double end() {
    return start + (samples - 1) * interval;
  }

  boolean records(double time) {
    return time >= start && time <= end();
  }

  /** The whole number of samples, at least 1, nearest to this many periods. */
  int samplesIn(double periods) {
    return (int) Math.max(1, Math.round(periods * period / interval));
  }

  /** The samples of a trace around a time. */
  Wavelet window(int trace, double time, int half) {
    double first = (time - start) / interval - half;
    return new Wavelet(
        Statistics.tabulate(2 * half + 1, j -> Wavelet.interpolate(re[trace], first + j)),
        Statistics.tabulate(2 * half + 1, j -> Wavelet.interpolate(im[trace], first + j)));
  }

  /** A trace scaled to unit power over a few periods, with real and imaginary parts interleaved. */
  float[] balanced(int trace) {
    double[] power = localPower(trace);
    float[] values = new float[2 * samples];
    for (int j = 0; j < samples; j++) {
      double gain = 1 / Math.sqrt(power[j] + silence[trace][j]);
      values[2 * j] = (float) (gain * re[trace][j]);
      values[2 * j + 1] = (float) (gain * im[trace][j]);
    }
    return values;
  }

  /**
   * Step 7 of Algorithm 36: models a wavefront as one wavelet that arrives at the given times, and
   * subtracts it. Each amplitude is the median over nearby traces, which spares wavefronts that
   * cross.
   */
  void subtract(double[] times) {
    int half = samplesIn(2);
    int core = samplesIn(0.75);
    List<Wavelet> windows =
        IntStream.range(0, traces()).mapToObj(i -> window(i, times[i], half)).toList();
    Wavelet wavelet = Wavelet.stack(windows);
    List<Complex> amplitudes =
        windows.stream()
            .map(window -> wavelet.around(0, core).amplitudeIn(window.around(0, core)))
            .toList();
    for (int i = 0; i < traces(); i++) {
      List<Complex> near = amplitudes.subList(Math.max(0, i - 3), Math.min(traces(), i + 4));
      double a = Statistics.median(near.stream().mapToDouble(Complex::re).toArray());
      double b = Statistics.median(near.stream().mapToDouble(Complex::im).toArray());
      double centre = (times[i] - start) / interval;
      for (int j = (int) Math.max(0, centre - half); j < Math.min(samples, centre + half); j++) {
        double taper = Spectra.ramp(2 * (1 - Math.abs(j - centre) / half));
        double x = taper * Wavelet.interpolate(wavelet.re(), j - centre + half);
        double y = taper * Wavelet.interpolate(wavelet.im(), j - centre + half);
        re[i][j] -= a * x - b * y;
        im[i][j] -= a * y + b * x;
      }
    }
  }

  private double[] localPower(int trace) {
    int half = samplesIn(2.5);
    double[] power =
        Statistics.tabulate(
            samples, j -> re[trace][j] * re[trace][j] + im[trace][j] * im[trace][j]);
    return Statistics.tabulate(
        samples,
        j -> {
          int first = Math.max(0, j - half);
          int end = Math.min(samples, j + half + 1);
          double sum = 0;
          for (int k = first; k < end; k++) {
            sum += power[k];
          }
          return sum / (end - first);
        });
  }
}
