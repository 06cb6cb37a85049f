package dev.locus.oilfield.internal.seismic;

import dev.locus.api.math.Complex;
import dev.locus.oilfield.internal.Statistics;
import java.util.Arrays;
import java.util.List;

/**
 * A short stretch of analytic signal, with an odd number of samples; the middle one is at lag 0.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Wavelet(double[] re, double[] im) {
  /** The mean shape of windows of one length: each counts equally, however strong it is. */
  static Wavelet stack(List<Wavelet> windows) {
    int length = windows.get(0).re.length;
    Wavelet sum = new Wavelet(new double[length], new double[length]);
    for (Wavelet window : windows) {
      double weight = 1 / (Math.sqrt(window.energy()) + Double.MIN_NORMAL);
      for (int j = 0; j < length; j++) {
        sum.re[j] += weight * window.re[j];
        sum.im[j] += weight * window.im[j];
      }
    }
    return sum;
  }

  int half() {
    return re.length / 2;
  }

  double energy() {
    return Statistics.sumOfSquares(re) + Statistics.sumOfSquares(im);
  }

  /** The part with this many samples on either side of a lag. */
  Wavelet around(int lag, int half) {
    int first = half() + lag - half;
    return new Wavelet(
        Arrays.copyOfRange(re, first, first + 2 * half + 1),
        Arrays.copyOfRange(im, first, first + 2 * half + 1));
  }

  /** The complex multiple of this wavelet that is closest to a window of the same length. */
  Complex amplitudeIn(Wavelet window) {
    double inPhase = 0;
    double quadrature = 0;
    for (int j = 0; j < re.length; j++) {
      inPhase += re[j] * window.re[j] + im[j] * window.im[j];
      quadrature += re[j] * window.im[j] - im[j] * window.re[j];
    }
    double energy = energy() + Double.MIN_NORMAL;
    return new Complex(inPhase / energy, quadrature / energy);
  }

  /** The correlation coefficient with a window of the same length. */
  double correlation(Wavelet window) {
    return amplitudeIn(window).re() * Math.sqrt(energy() / (window.energy() + Double.MIN_NORMAL));
  }

  /**
   * The lag of the wavelet's centre, in samples: the peak of its envelope or, if it has nearly zero
   * phase, the sharper peak of its main lobe.
   */
  double centre(double samplesPerPeriod) {
    double envelope = peak(Statistics.tabulate(re.length, j -> Math.hypot(re[j], im[j])));
    double lobe = peak(Statistics.tabulate(re.length, j -> Math.abs(re[j])));
    return (Math.abs(lobe - envelope) < samplesPerPeriod / 8 ? lobe : envelope) - half();
  }

  /** The place of the greatest value, refined by a parabola unless it is the first or last. */
  static double peak(double[] values) {
    int best = 0;
    for (int j = 1; j < values.length; j++) {
      best = values[j] > values[best] ? j : best;
    }
    if (best == 0 || best == values.length - 1) {
      return best;
    }
    return best
        + 0.5
            * (values[best - 1] - values[best + 1])
            / (values[best - 1] - 2 * values[best] + values[best + 1]);
  }

  /** The value between samples, by Lagrange's cubic; zero beyond the ends. */
  static double interpolate(double[] samples, double place) {
    if (!(place > -2 && place < samples.length + 1)) {
      return 0;
    }
    int j = (int) Math.floor(place);
    double f = place - j;
    return f * (f - 1) * (at(samples, j + 2) * (f + 1) - at(samples, j - 1) * (f - 2)) / 6
        + (f + 1) * (f - 2) * (at(samples, j) * (f - 1) - at(samples, j + 1) * f) / 2;
  }

  private static double at(double[] samples, int index) {
    return index >= 0 && index < samples.length ? samples[index] : 0;
  }
}
