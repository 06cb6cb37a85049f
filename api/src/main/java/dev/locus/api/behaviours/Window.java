package dev.locus.api.behaviours;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Monomial;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A finite, non-empty set of points of Nⁿ, numbered in lexicographic order. */
public final class Window {
  /** The most indices that a point may have. */
  public static final int MAX_DIMENSION = 16;

  /** The largest index. */
  public static final int MAX_INDEX = 100_000_000;

  private static final int MAX_POINTS = 100_000_000;

  private final int[] low;
  private final int[] high;
  private final int size;

  /** The points one after another; empty for a box. */
  private final int[] coordinates;

  Window(int[] low, int[] high, int size, int[] coordinates) {
    this.low = low;
    this.high = high;
    this.size = size;
    this.coordinates = coordinates;
  }

  /** All points from one corner to the other, both included. */
  public static Window box(Monomial low, Monomial high) {
    requirePoint(high.exponents());
    if (low.variables() != high.variables() || !low.divides(high)) {
      throw new BadInputException("the window from " + low + " to " + high + " is empty");
    }
    double volume = volume(low.exponents(), high.exponents());
    if (volume > MAX_POINTS) {
      throw new BadInputException(
          "the window up to "
              + high
              + " passes the limit of "
              + Numerals.count(MAX_POINTS, "point"));
    }
    return new Window(low.exponents(), high.exponents(), (int) volume, new int[0]);
  }

  /** The number n of indices. */
  public int dimension() {
    return low.length;
  }

  /** The number of points. */
  public int size() {
    return size;
  }

  /** The smallest value of each index. */
  public Monomial low() {
    return Monomial.of(low);
  }

  /** The largest value of each index. */
  public Monomial high() {
    return Monomial.of(high);
  }

  /** Whether it has all points from {@link #low} to {@link #high}. */
  public boolean isBox() {
    return coordinates.length == 0;
  }

  /** The indices of the point with this number. */
  public int[] point(int number) {
    Objects.checkIndex(number, size);
    int n = low.length;
    if (!isBox()) {
      return Arrays.copyOfRange(coordinates, number * n, (number + 1) * n);
    }
    int[] point = new int[n];
    for (int j = n - 1, rest = number; j >= 0; j--) {
      int side = high[j] - low[j] + 1;
      point[j] = low[j] + rest % side;
      rest /= side;
    }
    return point;
  }

  /** The number of a point, or −1 if it lies outside. */
  public int indexOf(int... point) {
    if (!isBox()) {
      return search(point);
    }
    int number = 0;
    for (int j = 0; j < low.length; j++) {
      if (point[j] < low[j] || point[j] > high[j]) {
        return -1;
      }
      number = number * (high[j] - low[j] + 1) + point[j] - low[j];
    }
    return number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Window that
        && Arrays.equals(low, that.low)
        && Arrays.equals(high, that.high)
        && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(low), Arrays.hashCode(high));
  }

  /** {@code 9 points, [0, 0] to [2, 2]}. */
  @Override
  public String toString() {
    return Numerals.count(size, "point") + (isBox() ? ", " : " within ") + low() + " to " + high();
  }

  static double volume(int[] low, int[] high) {
    return IntStream.range(0, low.length)
        .mapToDouble(j -> high[j] - low[j] + 1.0)
        .reduce(1, (a, b) -> a * b);
  }

  static void requirePoint(int[] point) {
    if (point.length < 1 || point.length > MAX_DIMENSION) {
      throw new BadInputException(
          "a point must have from 1 to " + MAX_DIMENSION + " indices, not " + point.length);
    }
    for (int index : point) {
      if (index < 0 || index > MAX_INDEX) {
        throw new BadInputException(
            "the point " + Arrays.toString(point) + " has an index outside 0 to " + MAX_INDEX);
      }
    }
  }

  private int search(int[] point) {
    int n = low.length;
    int from = 0;
    int to = size;
    while (from < to) {
      int middle = (from + to) >>> 1;
      int sign = Arrays.compare(coordinates, middle * n, (middle + 1) * n, point, 0, n);
      if (sign == 0) {
        return middle;
      } else if (sign < 0) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return -1;
  }
}
