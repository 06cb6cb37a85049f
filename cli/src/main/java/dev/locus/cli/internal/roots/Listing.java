package dev.locus.cli.internal.roots;

import dev.locus.api.math.Complex;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The indented lines of a summary, cut short where a person would stop reading. */
final class Listing {
  private static final int MAX_LINES = 40;

  private Listing() {}

  /** A line for each of the first items, each after a line break. */
  static <T> String of(List<T> items, Function<T, String> line) {
    return items.stream()
            .limit(MAX_LINES)
            .map(item -> "\n  " + line.apply(item))
            .collect(Collectors.joining())
        + (items.size() > MAX_LINES
            ? "\n  ... and " + (items.size() - MAX_LINES) + " more; --json lists all."
            : "");
  }

  /** {@code (1.5, 2-3i)}. */
  static String tuple(List<Complex> values) {
    return values.stream().map(z -> z.toString(10)).collect(Collectors.joining(", ", "(", ")"));
  }
}
