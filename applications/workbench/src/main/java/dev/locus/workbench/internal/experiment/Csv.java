package dev.locus.workbench.internal.experiment;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes rows as CSV that pandas reads and in which no text becomes a spreadsheet formula. */
final class Csv {
  /**
   * Before a formula's first character: at the start, or where a spreadsheet in another locale
   * would split the cell.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*+[-=+@＝＋－＠])|^(?=[\\t\\r])");

  private Csv() {}

  static String of(List<String> columns, List<Map<String, Object>> rows) {
    StringBuilder out = new StringBuilder(line(columns.stream().map(Csv::cell)));
    rows.forEach(
        row -> out.append(line(columns.stream().map(name -> cell(row.getOrDefault(name, ""))))));
    return out.toString();
  }

  private static String line(Stream<String> cells) {
    return cells.collect(joining(",", "", "\n"));
  }

  private static String cell(Object value) {
    if (value instanceof Double number && number.isInfinite()) {
      return "inf";
    } else if (!(value instanceof String text)) {
      return value.toString();
    } else {
      String inert = FORMULA.matcher(text).replaceAll("$1'");
      return inert.matches("[\\w./-]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
  }
}
