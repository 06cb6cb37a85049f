package dev.locus.formats.internal.table;

import dev.locus.api.BadInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the data begins, and the names above it.
 *
 * @param cells the names as written, one for each column; empty without a header
 * @param firstData the index of the first data row in the sample
 * @param notes the rows that were passed over
 */
record Header(List<String> cells, int firstData, List<String> notes) {
  private static final Pattern MARKER = Pattern.compile("^(#+|%+|//)\\s*");

  /** Finds the header among the first rows, given the columns that mostly hold numbers. */
  static Header find(List<RawRow> rows, BitSet numeric, int width, OptionalInt line) {
    int first = 0;
    int header = -1;
    if (line.isPresent()) {
      if (line.getAsInt() > 0) {
        header =
            IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).line() == line.getAsInt())
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInputException("line " + line.getAsInt() + " has no column names"));
      }
      first = header + 1;
      while (first < rows.size()
          && (rows.get(first).isComment() || (header >= 0 && isLabels(rows.get(first), numeric)))) {
        first++;
      }
    } else if (isNumbering(rows)) {
      return new Header(
          rows.get(0).cells(),
          1,
          List.of(
              "Line "
                  + rows.get(0).line()
                  + " counts from 0 and was taken as the column names; if it is data, use --header"
                  + " 0."));
    } else {
      first = firstData(rows, numeric, width);
      header = bestLabels(rows.subList(0, first), width);
    }
    List<String> notes = new ArrayList<>();
    describe(
        rows.subList(0, header < 0 ? first : header),
        header < 0 ? "above the data" : "above the column names",
        notes);
    describe(
        rows.subList(header < 0 ? first : header + 1, first),
        "between the column names and the data",
        notes);
    return new Header(header < 0 ? List.of() : names(rows.get(header), width), first, notes);
  }

  private static int firstData(List<RawRow> rows, BitSet numeric, int width) {
    boolean named = false;
    for (int i = 0; i < rows.size(); i++) {
      RawRow row = rows.get(i);
      long numbers = count(row, numeric, Spelling::isNumber);
      long words = count(row, numeric, cell -> !Spelling.isMissing(cell)) - numbers;
      // Export details such as "Rows: 500" hold numbers too, but names follow them.
      boolean detail =
          !named
              && row.width() <= 2
              && !Spelling.isNumber(row.cell(0))
              && (width > 2 || row.cell(0).endsWith(":"))
              && rows.stream().skip(i + 1).limit(20).anyMatch(later -> isLabels(later, numeric));
      if (!row.isComment()
          && !detail
          && (named ? numbers >= words : numbers > words)
          && (numbers > 0 || row.width() >= width)) {
        return i;
      }
      named |= !row.isComment() && row.width() >= width && isLabels(row, numeric);
    }
    return rows.size();
  }

  /**
   * The row with the most distinct names in the block nearest the data; of equals the first, since
   * units follow names.
   */
  private static int bestLabels(List<RawRow> rows, int width) {
    int best = -1;
    long most = 0;
    for (int i = rows.size() - 1; i >= 0; i--) {
      RawRow row = rows.get(i);
      if (best >= 0 && (row.isComment() || rows.get(i + 1).line() > row.line() + 1)) {
        break;
      }
      List<String> names = names(row, width);
      long distinct = names.stream().filter(name -> !name.isEmpty()).distinct().count();
      boolean fits =
          row.isComment()
              ? names.size() == width && !row.cell(0).startsWith("`")
              : distinct * 2 > width;
      boolean tooLong =
          names.size() > width
              && best >= 0
              && names(rows.get(best), width).size() == width
              && distinct < names.size();
      long words =
          distinct
              - names.stream()
                  .filter(name -> Spelling.isNumber(name) || name.endsWith(":"))
                  .distinct()
                  .count();
      if (fits && !tooLong && distinct + words >= most) {
        best = i;
        most = distinct + words;
      }
    }
    return best;
  }

  /** The row without a comment marker. R writes no name above its row names. */
  private static List<String> names(RawRow row, int width) {
    List<String> names = new ArrayList<>(row.cells().subList(0, row.width()));
    if (row.isComment()) {
      String first = MARKER.matcher(names.get(0)).replaceFirst("");
      if (first.isEmpty() && names.size() > width) {
        names.remove(0);
      } else if (!first.isEmpty() && names.get(0).charAt(0) == '#') {
        names.set(0, first);
      }
    }
    return names;
  }

  /** Whether the first row is the 0, 1, 2, … that pandas writes above unnamed columns. */
  private static boolean isNumbering(List<RawRow> rows) {
    RawRow first = rows.get(0);
    int offset = first.cell(0).isEmpty() ? 1 : 0;
    return rows.size() > 2
        && first.width() >= 3
        && IntStream.range(offset, first.width())
            .allMatch(j -> first.cell(j).equals(Integer.toString(j - offset)))
        && rows.stream()
            .skip(1)
            .limit(100)
            .allMatch(
                row -> row.cells().stream().skip(offset).allMatch(cell -> cell.contains(".")));
  }

  private static boolean isLabels(RawRow row, BitSet numeric) {
    return count(row, numeric, Spelling::isNumber) == 0
        && count(row, numeric, cell -> !Spelling.isMissing(cell)) > 0;
  }

  private static long count(RawRow row, BitSet columns, Predicate<String> test) {
    return columns.stream().mapToObj(row::cell).filter(test).count();
  }

  private static void describe(List<RawRow> rows, String where, List<String> notes) {
    List<RawRow> shown = rows.stream().filter(row -> !row.isComment()).toList();
    if (!shown.isEmpty()) {
      long last = shown.get(shown.size() - 1).line();
      notes.add(
          "Left out "
              + (shown.size() == 1 ? "line " : "lines " + shown.get(0).line() + " to ")
              + last
              + ", "
              + where
              + "; --header names another line of names.");
    }
  }
}
