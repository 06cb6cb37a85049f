package dev.locus.formats.internal.data;

import static java.util.stream.Collectors.joining;

import dev.locus.api.BadInputException;
import dev.locus.api.fit.Model;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.table.ColumnSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes a model for other programs. A column name becomes an identifier only if it is a harmless
 * one; otherwise it stands, escaped, in a comment.
 */
public final class ModelExport {
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,40}");
  private static final Set<String> RESERVED =
      Set.of(
          ("False None True and as assert async await break class continue def del elif else except"
               + " finally for from global if import in is lambda nonlocal not or pass raise return"
               + " try while with yield case catch classdef elseif end function otherwise parfor"
               + " persistent spmd switch do until predict")
              .split(" ", -1));

  private ModelExport() {}

  public static String python(Model model) {
    List<String> names = identifiers(model);
    return legend("# ", model, names)
        + "def predict("
        + String.join(", ", names)
        + "):\n    return (\n        "
        + sum(model, names, " * ", "%s**%d", "\n        ", c -> c.toString().replace('i', 'j'))
        + "\n    )\n";
  }

  public static String matlab(Model model) {
    List<String> names = identifiers(model);
    return legend("% ", model, names)
        + "predict = @("
        + String.join(", ", names)
        + ") "
        + sum(model, names, " .* ", "%s.^%d", " ...\n    ", Complex::toString)
        + ";\n";
  }

  public static String spreadsheet(Model model) {
    if (model.polynomial().terms().stream().anyMatch(term -> term.coefficient().im() != 0)) {
      throw new BadInputException(
          "a spreadsheet formula cannot hold complex coefficients; export to python or matlab");
    }
    List<String> cells =
        IntStream.range(0, model.inputs().size()).mapToObj(j -> letters(j) + "2").toList();
    return legend("Note: ", model, cells).replaceAll("[,;]", " ").replace('"', '\'')
        + "="
        + sum(model, cells, "*", "%s^%d", "", Complex::toString).replace(" ", "")
        + "\n";
  }

  public static String latex(Model model) {
    List<String> names =
        model.polynomial().variables().stream().map(ModelExport::latexText).toList();
    return latexText(model.target())
        + " = "
        + sum(
            model,
            names,
            "\\,",
            "%s^{%d}",
            " ",
            c -> c.toString().replaceAll("e(-?\\d+)", " \\\\times 10^{$1}"))
        + "\n";
  }

  /** Every term begins with its coefficient, because a spreadsheet reads -A2^2 as (-A2)^2. */
  private static String sum(
      Model model,
      List<String> names,
      String times,
      String power,
      String between,
      Function<Complex, String> number) {
    StringBuilder text = new StringBuilder();
    for (Polynomial.Term<Complex> term : model.polynomial().terms()) {
      Complex c = term.coefficient();
      boolean negative = c.im() == 0 && c.re() < 0;
      text.append(text.isEmpty() ? (negative ? "-" : "") : between + (negative ? "- " : "+ "));
      text.append(
          c.im() == 0 ? number.apply(negative ? c.negate() : c) : "(" + number.apply(c) + ")");
      for (int i = 0; i < names.size(); i++) {
        int exponent = term.monomial().exponent(i);
        text.append(
            exponent == 0
                ? ""
                : times
                    + (exponent == 1
                        ? names.get(i)
                        : String.format(Locale.ROOT, power, names.get(i), exponent)));
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static List<String> identifiers(Model model) {
    List<String> names = model.polynomial().variables();
    List<String> identifiers = new ArrayList<>();
    for (String name : names) {
      String substitute = "x" + (identifiers.size() + 1);
      while (names.contains(substitute)) {
        substitute += "_";
      }
      identifiers.add(
          IDENTIFIER.matcher(name).matches()
                  && !RESERVED.contains(name)
                  && !identifiers.contains(name)
              ? name
              : substitute);
    }
    return identifiers;
  }

  /** No name stands in the first two lines, where Python looks for an encoding. */
  private static String legend(String comment, Model model, List<String> names) {
    StringBuilder text =
        new StringBuilder(
            comment
                + "Written by Locus.\n"
                + comment
                + "\n"
                + comment
                + "The result is "
                + quoted(model.target())
                + ".\n");
    for (int i = 0; i < names.size(); i++) {
      ColumnSummary input = model.inputs().get(i);
      text.append(
          comment
              + names.get(i)
              + " is "
              + quoted(input.name())
              + " (trained from "
              + Numerals.rounded(input.min(), 6)
              + " to "
              + Numerals.rounded(input.max(), 6)
              + ").\n");
    }
    return text.toString();
  }

  private static String quoted(String name) {
    return "\"" + printable(name) + "\"";
  }

  private static String printable(String name) {
    return name.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
  }

  private static String latexText(String name) {
    return printable(name)
        .chars()
        .mapToObj(
            c ->
                switch (c) {
                  case '\\' -> "\\textbackslash{}";
                  case '^' -> "\\textasciicircum{}";
                  case '~' -> "\\textasciitilde{}";
                  case '{', '}', '$', '&', '#', '%', '_' -> "\\" + (char) c;
                  default -> String.valueOf((char) c);
                })
        .collect(joining("", "\\text{", "}"));
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
