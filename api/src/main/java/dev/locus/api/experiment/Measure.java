package dev.locus.api.experiment;

import java.util.List;
import java.util.function.Function;

/**
 * Something named that is read off a result.
 *
 * <p>The function returns a number (also a rational or complex one), a truth value, a text, a
 * matrix, a polynomial, or a list, set, map or {@link Unordered} of these. An empty {@code
 * Optional} or {@code OptionalDouble} means that this result has none. A number that one map lacks
 * counts as zero.
 *
 * @param name its name in experiment files and rows
 * @param function reads it
 * @param <T> what it is read off
 */
public record Measure<T>(String name, Function<T, Object> function) {
  /**
   * Items that are compared without regard to their order, such as roots or poles.
   *
   * @param items may repeat
   */
  public record Unordered(List<?> items) {
    public Unordered {
      items = List.copyOf(items);
    }
  }
}
