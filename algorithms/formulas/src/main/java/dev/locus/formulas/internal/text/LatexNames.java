package dev.locus.formulas.internal.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sets the names of symbols for LaTeX. No character of a name can become a command. */
final class LatexNames {
  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma"
                  + " tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi"
                  + " Omega")
              .split(" "));
  private static final Pattern SUBSCRIPTED =
      Pattern.compile("(\\p{L}+)(?:([0-9]+)|_([\\p{L}0-9]+))");

  private LatexNames() {}

  /** {@code B1} is B with the subscript 1, and {@code lambda} the Greek letter. */
  static String of(String name) {
    Matcher parts = SUBSCRIPTED.matcher(name);
    return parts.matches()
        ? stem(parts.group(1)) + "_{" + stem(parts.group(parts.start(2) < 0 ? 3 : 2)) + "}"
        : stem(name);
  }

  private static String stem(String name) {
    int greek = name.length() == 1 ? GREEK_LETTERS.indexOf(name) : GREEK_NAMES.indexOf(name);
    if (greek >= 0) {
      return "\\" + GREEK_NAMES.get(greek);
    } else if (name.matches("[A-Za-z]|[0-9]+")) {
      return name;
    }
    return name.codePoints()
        .mapToObj(LatexNames::character)
        .collect(Collectors.joining("", "\\mathit{", "}"));
  }

  private static String character(int c) {
    return switch (c) {
      case '{', '}', '$', '&', '#', '_', '%' -> "\\" + (char) c;
      case '\\' -> "\\backslash{}";
      case '^' -> "\\hat{}";
      case '~' -> "\\sim{}";
      default ->
          Character.isWhitespace(c) || Character.isISOControl(c) ? "\\ " : Character.toString(c);
    };
  }
}
