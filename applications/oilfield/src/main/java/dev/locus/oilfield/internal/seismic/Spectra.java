package dev.locus.oilfield.internal.seismic;

import dev.locus.api.oilfield.Gather;
import dev.locus.oilfield.internal.Statistics;
import java.util.Arrays;

/** What the analysis needs of the frequency domain. */
final class Spectra {
  /** Enough traces to estimate a spectrum. */
  private static final int SAMPLED_TRACES = 64;

  private Spectra() {}

  /**
   * The dominant frequency: the centroid of the amplitude that stands above white noise. Windows
   * count equally however strong they are, so that ground roll does not decide it.
   */
  static double dominantFrequency(Gather gather) {
    int length = Math.max(32, Integer.highestOneBit(gather.samples() / 4));
    double[] power = new double[length / 2];
    int windows = 0;
    for (int i = 0; i < gather.traces(); i += 1 + gather.traces() / SAMPLED_TRACES) {
      double[] trace = centred(gather.trace(i));
      double floor =
          1e-3 * Statistics.sumOfSquares(trace) * length / trace.length + Double.MIN_NORMAL;
      for (int first = -length / 2;
          first + length / 2 < trace.length;
          first += length / 2, windows++) {
        double[] re = new double[length];
        double[] im = new double[length];
        for (int j = Math.max(0, -first); j < length && first + j < trace.length; j++) {
          re[j] = trace[first + j] * (1 - Math.cos(2 * Math.PI * j / length));
        }
        double energy = Statistics.sumOfSquares(re) + floor;
        transform(re, im);
        for (int k = 1; k < power.length; k++) {
          power[k] += (re[k] * re[k] + im[k] * im[k]) / energy;
        }
      }
    }
    double noise = Statistics.median(Arrays.copyOfRange(power, power.length / 2, power.length));
    double least =
        Math.max(4 * noise / Math.sqrt(windows), 0.1 * (Statistics.quantile(power, 1) - noise));
    double mass = 0;
    double moment = 0;
    for (int k = 1; k < power.length; k++) {
      double amplitude = power[k] - noise > least ? Math.sqrt(power[k] - noise) : 0;
      mass += amplitude;
      moment += k * amplitude;
    }
    double cyclesPerSample = mass > 0 ? moment / mass / length : 0.06;
    return Math.min(cyclesPerSample, 0.25) / gather.interval();
  }

  /**
   * The analytic signal of a trace, as real and imaginary parts, without what lies far below or
   * above a frequency given in cycles per sample.
   */
  static double[][] analytic(float[] trace, double frequency) {
    int length =
        2 * Integer.highestOneBit(trace.length + (int) Math.min(trace.length, 4 / frequency));
    double[] re = Arrays.copyOf(centred(trace), length);
    double[] im = new double[length];
    transform(re, im);
    for (int k = 0; k < length; k++) {
      double ratio = k / (length * frequency);
      double gain = k < length / 2 ? 2 * ramp(ratio / 0.4) * ramp((3 - ratio) / 1.4) / length : 0;
      re[k] *= gain;
      im[k] *= gain;
    }
    transform(im, re); // with the parts swapped, this is the inverse transform
    return new double[][] {re, im};
  }

  /** Rises smoothly from 0 at 0 to 1 at 1. */
  static double ramp(double x) {
    return x <= 0 ? 0 : x >= 1 ? 1 : 0.5 - 0.5 * Math.cos(Math.PI * x);
  }

  private static double[] centred(float[] trace) {
    double mean = Statistics.mean(Statistics.tabulate(trace.length, j -> trace[j]));
    return Statistics.tabulate(trace.length, j -> trace[j] - mean);
  }

  /** The discrete Fourier transform in place, for a length that is a power of two. */
  private static void transform(double[] re, double[] im) {
    int n = re.length;
    for (int i = 1; i < n; i++) {
      int j = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(n) + 1);
      if (i < j) {
        swap(re, i, j);
        swap(im, i, j);
      }
    }
    for (int half = 1; half < n; half *= 2) {
      for (int k = 0; k < half; k++) {
        double cos = Math.cos(Math.PI * k / half);
        double sin = -Math.sin(Math.PI * k / half);
        for (int i = k; i < n; i += 2 * half) {
          double a = cos * re[i + half] - sin * im[i + half];
          double b = sin * re[i + half] + cos * im[i + half];
          re[i + half] = re[i] - a;
          im[i + half] = im[i] - b;
          re[i] += a;
          im[i] += b;
        }
      }
    }
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
