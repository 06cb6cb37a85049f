package dev.locus.formats.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Warnings about rows that are read as data but may be something else. */
final class Doubts {
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(mean|average|avg|median|min(imum)?|max(imum)?|count|variance|sd|std?[."
              + " ]*(dev)?|standard deviation|mittelwert)[.:]?");
  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
  private static final int FOOTER_ROWS = 8;

  private Doubts() {}

  /** A first row of rising years, in a table that seems to have no header. */
  static Optional<String> yearsAsNames(List<RawRow> data) {
    return data.size() > 1 && isYears(data.get(0)) && !isYears(data.get(1))
        ? Optional.of(
            "Line "
                + data.get(0).line()
                + " was read as data; if its years name the columns, use --header "
                + data.get(0).line()
                + ".")
        : Optional.empty();
  }

  /** A row near the end whose label names a statistic. A label that recurs is a category. */
  static Optional<String> statisticsBelow(List<RawRow> data) {
    return data.subList(Math.max(0, data.size() - FOOTER_ROWS), data.size()).stream()
        .filter(row -> STATISTIC.matcher(row.cell(0)).matches())
        .filter(
            row -> data.stream().filter(other -> other.cell(0).equals(row.cell(0))).count() == 1)
        .findFirst()
        .map(
            row ->
                "Line "
                    + row.line()
                    + " begins with '"
                    + row.cell(0)
                    + "' and may summarise other rows; if so, delete such rows or leave them out"
                    + " with --where.");
  }

  private static boolean isYears(RawRow row) {
    return row.width() > 1
        && IntStream.range(0, row.width())
            .allMatch(
                j ->
                    YEAR.matcher(row.cell(j)).matches()
                        && (j == 0 || row.cell(j).compareTo(row.cell(j - 1)) > 0));
  }
}
