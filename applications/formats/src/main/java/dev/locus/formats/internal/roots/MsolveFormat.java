package dev.locus.formats.internal.roots;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * msolve's input: a line of variables, a line with the characteristic, then polynomials and commas.
 */
final class MsolveFormat {
  private static final Pattern HEAD =
      Pattern.compile("\\s*+([\\p{L}_][\\p{L}\\p{Nd}_,\\h]*+)\\R\\s*+(\\d++)\\h*+(?:\\R|\\z)");

  private MsolveFormat() {}

  /** The system, if the text starts as such a file does. */
  static Optional<SystemText> parse(String commented, String source) {
    String text = commented.replaceAll("#.*+", "");
    Matcher head = HEAD.matcher(text);
    if (!head.lookingAt()) {
      return Optional.empty();
    }
    return Optional.of(
        new SystemText(
            source,
            List.of(head.group(1).split("[,\\h]+")),
            Pieces.split(text, head.end(), ',', Integer.MAX_VALUE, source),
            new Formula(head.group(2), source).as(SystemText::characteristic),
            Map.of()));
  }
}
