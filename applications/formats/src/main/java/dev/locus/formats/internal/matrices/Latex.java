package dev.locus.formats.internal.matrices;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.RationalFunction;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes matrices for amsmath. */
final class Latex {
  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> GREEK_NAMES =
      List.of(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
              .split(" ", -1));
  private static final Pattern SUBSCRIPTED = Pattern.compile("(.+?)(?:_(\\w+)|(\\d+))");

  private Latex() {}

  /** An array, because bmatrix takes no more than ten columns. */
  static String matrix(MatrixValue matrix, NumberStyle style) {
    MatrixValue.Entries<String> entries = entries(matrix, style);
    return IntStream.range(0, matrix.rows())
        .mapToObj(
            i ->
                IntStream.range(0, matrix.columns())
                    .mapToObj(j -> entries.at(i, j))
                    .collect(Collectors.joining(" & ", "  ", "")))
        .collect(
            Collectors.joining(
                " \\\\\n",
                "\\left[\\begin{array}{" + "c".repeat(matrix.columns()) + "}\n",
                "\n\\end{array}\\right]"));
  }

  static MatrixValue.Entries<String> entries(MatrixValue matrix, NumberStyle style) {
    if (matrix.kind() == MatrixValue.Kind.PARAMETRIC) {
      return (i, j) -> function(matrix.function(i, j));
    }
    MatrixValue.Entries<String> texts = style.texts(matrix);
    return (i, j) -> number(texts.at(i, j));
  }

  private static String number(String text) {
    return text.replaceAll("(?<!\\d)(\\d++)/(\\d++)\\*?", "\\\\frac{$1}{$2}")
        .replaceAll("e\\+?(-?\\d+)", " \\\\cdot 10^{$1}");
  }

  private static String function(RationalFunction function) {
    String below = polynomial(function.denominator());
    return function
        .constant()
        .map(value -> number(value.toString()))
        .orElseGet(
            () ->
                below.equals("1")
                    ? polynomial(function.numerator())
                    : "\\frac{" + polynomial(function.numerator()) + "}{" + below + "}");
  }

  /** Prints the polynomial in numbered variables, and then puts their names in. */
  private static String polynomial(Polynomial<GaussianRational> polynomial) {
    List<String> numbered =
        IntStream.range(0, polynomial.variables().size()).mapToObj(k -> "v" + k).toList();
    String text =
        number(new Polynomial<>(numbered, polynomial.terms()).toString())
            .replaceAll("\\^(\\d+)", "^{$1}")
            .replace('*', ' ');
    return Pattern.compile("v(\\d+)")
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    name(polynomial.variables().get(Integer.parseInt(match.group(1))))));
  }

  private static String name(String name) {
    Matcher parts = SUBSCRIPTED.matcher(name);
    return parts.matches()
        ? word(parts.group(1))
            + "_{"
            + word(Objects.requireNonNullElse(parts.group(2), parts.group(3)))
            + "}"
        : word(name);
  }

  private static String word(String word) {
    if (word.length() == 1 && GREEK_LETTERS.contains(word)) {
      return "\\" + GREEK_NAMES.get(GREEK_LETTERS.indexOf(word));
    } else if (GREEK_NAMES.contains(word)) {
      return "\\" + word;
    }
    return word.matches("[A-Za-z]|\\d+")
        ? word
        : "\\mathit{" + word.replaceAll("[^\\p{L}\\p{Nd}]", "\\\\_") + "}";
  }
}
