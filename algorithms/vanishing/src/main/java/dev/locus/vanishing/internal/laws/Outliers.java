package dev.locus.vanishing.internal.laws;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gross outliers, such as −999 for a missing value or a slipped decimal point: at most 1% of the
 * rows at either end of a column, beyond a gap wider than the range of its middle 98%.
 */
final class Outliers {
  private static final int ROWS_PER_OUTLIER = 100;

  private final double[] low;
  private final double[] high;
  private final BitSet columns = new BitSet();

  Outliers(List<double[]> points) {
    low = new double[points.get(0).length];
    high = new double[low.length];
    int tail = points.size() / ROWS_PER_OUTLIER;
    for (int j = 0; j < low.length; j++) {
      int column = j;
      double[] sorted = points.stream().mapToDouble(point -> point[column]).sorted().toArray();
      int first = tail;
      int last = sorted.length - 1 - tail;
      double gap =
          sorted[last] > sorted[first] ? sorted[last] - sorted[first] : Double.POSITIVE_INFINITY;
      while (first > 0 && sorted[first] - sorted[first - 1] <= gap) {
        first--;
      }
      while (last < sorted.length - 1 && sorted[last + 1] - sorted[last] <= gap) {
        last++;
      }
      // In a long tail, wide gaps are normal: the values before the gap then reach far out too.
      boolean compact = sorted[last] - sorted[first] <= 2 * gap;
      low[j] = sorted[compact ? first : 0];
      high[j] = sorted[compact ? last : sorted.length - 1];
      columns.set(j, low[j] > sorted[0] || high[j] < sorted[sorted.length - 1]);
    }
  }

  IntStream columns() {
    return columns.stream();
  }

  boolean has(double[] point) {
    return columns().anyMatch(j -> point[j] < low[j] || point[j] > high[j]);
  }
}
