package dev.locus.oilfield.internal.allocation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Fills the entries of a time series that are not finite. Before its first value, that value holds.
 */
final class Series {
  private Series() {}

  /** Repeats the last value. */
  static double[] held(double[] values) {
    double[] filled = values.clone();
    double last = Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    for (int i = 0; i < filled.length; i++) {
      last = Double.isFinite(values[i]) ? values[i] : last;
      filled[i] = last;
    }
    return filled;
  }

  /** Joins the values by straight lines. */
  static double[] interpolated(double[] days, double[] values) {
    double[] filled = held(values);
    int[] known =
        IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i])).toArray();
    for (int k = 1; k < known.length; k++) {
      int from = known[k - 1];
      int to = known[k];
      for (int i = from + 1; i < to && days[to] > days[from]; i++) {
        filled[i] += (values[to] - values[from]) * (days[i] - days[from]) / (days[to] - days[from]);
      }
    }
    return filled;
  }
}
