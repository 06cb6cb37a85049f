package dev.locus.cli.internal.control;

import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Shapes;
import dev.locus.api.systems.MatrixValue;
import dev.locus.formats.internal.matrices.NumberStyle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Shows a matrix on a terminal: as a table where that fits, else entry by entry or as a rounded
 * corner.
 */
final class MatrixDisplay {
  private static final int WIDTH = 120;
  private static final int MAX_ROWS = 24;
  private static final int MAX_LISTED = 100;
  private static final int MAX_FORMULA = 1000;
  private static final int CORNER = 6;
  private static final int MAX_BITS = 200;
  private static final String REST = "--json or -o FILE gives all of it";

  private MatrixDisplay() {}

  static String of(String name, MatrixValue matrix, NumberStyle style) {
    boolean asked = style.digits().isPresent();
    boolean formulas = matrix.kind() == MatrixValue.Kind.PARAMETRIC;
    int bits = bits(matrix);
    if (asked
        || formulas
        || (bits <= MAX_BITS && Math.max(matrix.rows(), matrix.columns()) <= MAX_ROWS)) {
      MatrixValue.Entries<String> texts =
          matrix.kind() == MatrixValue.Kind.FLOATING && !asked
              ? rounded(matrix)
              : style.texts(matrix);
      List<List<String>> rows = cells(matrix.rows(), matrix.columns(), texts);
      String table = table(rows);
      if (table.lines().allMatch(line -> line.length() <= WIDTH)) {
        return name + " =\n" + table;
      } else if (asked
          || formulas
          || (bits > 0 && matrix.rows() * matrix.columns() <= CORNER * CORNER)) {
        return entries(name, rows, formulas);
      }
    }
    int rows = Math.min(matrix.rows(), CORNER);
    int columns = Math.min(matrix.columns(), CORNER);
    return name
        + " is "
        + Shapes.of(matrix)
        + (bits > 0
            ? ", of fractions with up to about "
                + Numerals.count(digits(bits), "digit")
                + " above and below the bar"
            : "")
        + "; "
        + REST
        + ". "
        + (rows < matrix.rows() || columns < matrix.columns()
            ? "Its top left corner, rounded"
            : "Rounded")
        + ":\n"
        + table(cells(rows, columns, rounded(matrix)));
  }

  /** The entry of a 1 × 1 matrix. */
  static String scalar(String name, MatrixValue value, NumberStyle style) {
    if (bits(value) > MAX_BITS && style.digits().isEmpty()) {
      return name
          + ": "
          + new NumberStyle(OptionalInt.of(17), false).texts(value).at(0, 0)
          + ", rounded from a fraction with about "
          + Numerals.count(digits(bits(value)), "digit")
          + " above and below the bar";
    }
    String text = style.texts(value).at(0, 0);
    return name + ": " + (value.kind() == MatrixValue.Kind.PARAMETRIC ? shortened(text) : text);
  }

  /** A formula, cut off where it would fill the screen. */
  static String shortened(String formula) {
    return formula.length() <= MAX_FORMULA
        ? formula
        : formula.substring(0, WIDTH)
            + " ... ("
            + Numerals.count(formula.length(), "character")
            + "; "
            + REST
            + ")";
  }

  private static String entries(String name, List<List<String>> rows, boolean formulas) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.get(i).size(); j++) {
        String text = rows.get(i).get(j);
        if (!text.equals("0")) {
          lines.add(
              name + "[" + (i + 1) + "][" + (j + 1) + "] = " + (formulas ? shortened(text) : text));
        }
      }
    }
    if (formulas && lines.size() > MAX_LISTED) {
      return String.join("\n", lines.subList(0, MAX_LISTED))
          + "\n... and "
          + (lines.size() - MAX_LISTED)
          + " more; "
          + REST;
    }
    return String.join("\n", lines)
        + (lines.size() < rows.size() * rows.get(0).size()
            ? "\nThe other entries of " + name + " are 0."
            : "");
  }

  private static MatrixValue.Entries<String> rounded(MatrixValue matrix) {
    return (i, j) ->
        (matrix.kind() == MatrixValue.Kind.FLOATING
                ? matrix.toMatrix().get(i, j)
                : matrix.exact(i, j).toComplex())
            .toString(CORNER);
  }

  private static List<List<String>> cells(
      int rows, int columns, MatrixValue.Entries<String> texts) {
    return IntStream.range(0, rows)
        .mapToObj(i -> IntStream.range(0, columns).mapToObj(j -> texts.at(i, j)).toList())
        .toList();
  }

  private static String table(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(j -> rows.stream().mapToInt(row -> row.get(j).length()).max().orElseThrow())
            .toArray();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(j -> " ".repeat(2 + widths[j] - row.get(j).length()) + row.get(j))
                    .collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  /** The bits in the longest integer of an exact matrix; 0 for any other. */
  private static int bits(MatrixValue matrix) {
    return matrix.kind() == MatrixValue.Kind.EXACT
        ? NumberStyle.integers(matrix).mapToInt(BigInteger::bitLength).max().orElse(0)
        : 0;
  }

  private static long digits(int bits) {
    return (long) Math.ceil(bits * Math.log10(2));
  }
}
