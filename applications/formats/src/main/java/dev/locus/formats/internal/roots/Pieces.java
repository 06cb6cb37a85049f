package dev.locus.formats.internal.roots;

import java.util.ArrayList;
import java.util.List;

/** Cuts a text at a separator into formulas that know their line. */
final class Pieces {
  private Pieces() {}

  /** The pieces from an index on that are not blank, at most {@code limit} of them. */
  static List<Formula> split(String text, int from, char separator, int limit, String source) {
    List<Formula> pieces = new ArrayList<>();
    int line = 1;
    int counted = 0;
    for (int start = from; start < text.length() && pieces.size() < limit; ) {
      int found = text.indexOf(separator, start);
      int end = found < 0 ? text.length() : found;
      String piece = text.substring(start, end).stripLeading();
      for (; counted < end - piece.length(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      if (!piece.isEmpty()) {
        pieces.add(
            new Formula(
                piece.strip(), source + ", line " + line + ", equation " + (pieces.size() + 1)));
      }
      start = end + 1;
    }
    return pieces;
  }
}
