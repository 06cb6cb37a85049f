package dev.locus.formats.internal.roots;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * PHCpack's input: the number of equations, that of the variables if it differs, then polynomials
 * that end in semicolons. The variables are in order of appearance, and what follows is ignored.
 */
final class PhcFormat {
  private static final Pattern HEAD =
      Pattern.compile("\\s*+(\\d{1,9})(?:\\h++(\\d{1,9}))?\\h*+\\R");

  /** A number with its exponent, which holds a letter but is no name; or a name. */
  private static final Pattern TOKEN =
      Pattern.compile("[\\d.]++(?:[eE][-+]?\\d++)?|([\\p{L}_][\\p{L}\\p{Nd}_]*+)");

  private PhcFormat() {}

  /** The system, if the text starts as such a file does. */
  static Optional<SystemText> parse(String text, String source) {
    Matcher head = HEAD.matcher(text);
    if (!head.lookingAt()) {
      return Optional.empty();
    }
    int count = Integer.parseInt(head.group(1));
    List<Formula> equations = Pieces.split(text, head.end(), ';', count, source);
    if (equations.size() < count) {
      throw new BadInputException(
          source
              + ": the first line announces "
              + Numerals.count(count, "equation")
              + ", but the file holds "
              + equations.size()
              + "; each must end in ';'");
    }
    List<String> variables =
        equations.stream()
            .flatMap(equation -> TOKEN.matcher(equation.text()).results())
            .map(token -> token.group(1))
            .filter(name -> name != null && !name.equalsIgnoreCase("i"))
            .distinct()
            .toList();
    if (head.group(2) != null && Integer.parseInt(head.group(2)) != variables.size()) {
      throw new BadInputException(
          source
              + ": the first line announces "
              + head.group(2)
              + " variables, but the equations hold "
              + variables.size()
              + ": "
              + String.join(", ", variables));
    }
    return Optional.of(new SystemText(source, variables, equations, 0, Map.of()));
  }
}
