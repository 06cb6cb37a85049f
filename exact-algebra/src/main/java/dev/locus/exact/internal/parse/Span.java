package dev.locus.exact.internal.parse;

import dev.locus.api.BadInputException;

/**
 * A stretch of a user's text.
 *
 * @param source the whole text
 * @param start the index of its first character
 * @param end the index after its last
 */
public record Span(String source, int start, int end) {
  private static final int CONTEXT = 30;

  public String text() {
    return source.substring(start, end);
  }

  /** An error that quotes the text around this place and points at it. */
  public BadInputException error(String cause) {
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(source.length(), start + CONTEXT);
    String lead = from > 0 ? "..." : "";
    return new BadInputException(
        cause
            + " at character "
            + (start + 1)
            + "\n  "
            + lead
            + source.substring(from, to).replaceAll("\\s|\\p{Cntrl}", " ")
            + (to < source.length() ? "..." : "")
            + "\n  "
            + " ".repeat(lead.length() + start - from)
            + "^");
  }
}
