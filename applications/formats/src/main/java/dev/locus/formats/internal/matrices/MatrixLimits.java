package dev.locus.formats.internal.matrices;

import dev.locus.api.NoAnswerException;
import java.util.Locale;

/** Refuses a matrix that the heap could not hold, before it is built. */
final class MatrixLimits {
  /** A solver keeps a few dozen dense copies of eight bytes an entry. */
  private static final long BYTES_PER_ENTRY = 200;

  private MatrixLimits() {}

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
