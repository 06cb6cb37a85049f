package dev.locus.oilfield.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Summaries of samples. Each is NaN for an empty sample. */
public final class Statistics {
  /** The standard deviation of a normal distribution over its median absolute deviation. */
  private static final double MAD_TO_SIGMA = 1.4826;

  private Statistics() {}

  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  /** The root mean square. */
  public static double rms(double[] values) {
    return Math.sqrt(sumOfSquares(values) / values.length);
  }

  public static double sumOfSquares(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return sum;
  }

  /** The standard deviation about the mean. */
  public static double deviation(double[] values) {
    double mean = mean(values);
    return rms(Arrays.stream(values).map(value -> value - mean).toArray());
  }

  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** The value below which this share of the sample lies, by linear interpolation. */
  public static double quantile(double[] values, double share) {
    if (values.length == 0) {
      return Double.NaN;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return place == below
        ? sorted[below]
        : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
  }

  /** The standard deviation of errors about zero, estimated so that outliers do not count. */
  public static double robustSigma(double[] errors) {
    return MAD_TO_SIGMA * median(Arrays.stream(errors).map(Math::abs).toArray());
  }

  /** The values of a function at 0 to {@code count - 1}. */
  public static double[] tabulate(int count, IntToDoubleFunction function) {
    double[] values = new double[count];
    Arrays.setAll(values, function);
    return values;
  }
}
