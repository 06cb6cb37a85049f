package dev.locus.exact.internal.groebner;

import dev.locus.api.NoAnswerException;

/** Refuses a structure that would not fit in the heap. */
public final class Memory {
  private Memory() {}

  /** Whether this many bytes take at most a quarter of the heap. */
  public static boolean fits(double bytes) {
    return bytes <= Runtime.getRuntime().maxMemory() / 4.0;
  }

  /**
   * Requires that this many bytes {@link #fits fit}.
   *
   * @throws NoAnswerException if they do not
   */
  public static void require(double bytes, String what) {
    if (!fits(bytes)) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          what
              + " would take more than "
              + (Runtime.getRuntime().maxMemory() >> 22)
              + " MB, a quarter of the heap; raise the heap with LOCUS_OPTS=-Xmx...");
    }
  }
}
