package dev.locus.formats.internal.matrices;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import java.util.Locale;

/** Refuses a matrix that the heap could not hold, before it is built. */
final class MatrixLimits {
  /** A solver keeps a few dozen dense copies of eight bytes an entry. */
  private static final long BYTES_PER_ENTRY = 200;

  private MatrixLimits() {}

  /** A parsed value takes more room than that, with its place and its fraction. */
  static void requireDocument(String source, String text) {
    long values =
        Math.max(
            text.chars().filter(c -> c == ',').count(),
            text.chars().filter(c -> c == '\n').count());
    long limit = Runtime.getRuntime().maxMemory() / (2 * BYTES_PER_ENTRY);
    if (values > limit) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          source
              + ": has about "
              + Numerals.count(values, "number")
              + ", past the limit of "
              + String.format(Locale.ROOT, "%,d", limit)
              + " for JSON or YAML in this heap; raise it with LOCUS_OPTS=-Xmx..., or use a MAT"
              + " file");
    }
  }

  static void require(String name, long rows, long columns) {
    long limit = Math.min(1 << 28, Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY);
    if (Math.max(rows, columns) > limit || rows * columns > limit) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          name
              + " is "
              + rows
              + " x "
              + columns
              + ", past the limit of "
              + String.format(Locale.ROOT, "%,d", limit)
              + " entries for this heap; raise it with LOCUS_OPTS=-Xmx...");
    }
  }
}
