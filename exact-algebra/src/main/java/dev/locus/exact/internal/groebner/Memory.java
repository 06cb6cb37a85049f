package dev.locus.exact.internal.groebner;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Monomial;

/**
 * Refuses a structure that would not fit in the heap, or an exponent that would not fit in an int.
 */
public final class Memory {
  private static final int MAX_DEGREE = 1_000_000;

  private Memory() {}

  /** The term itself, if products of a few such terms cannot overflow an exponent. */
  static Monomial requireDegree(Monomial term) {
    if (term.degree() > MAX_DEGREE) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the Gröbner basis computation passes the limit of degree " + MAX_DEGREE);
    }
    return term;
  }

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
