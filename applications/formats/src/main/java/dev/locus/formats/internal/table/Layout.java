package dev.locus.formats.internal.table;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.formats.TableOptions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the first rows of a file show about all of it.
 *
 * @param names a distinct name for each column
 * @param textual the columns that mostly hold text or dates
 * @param unnamed the columns that have no name although others do
 * @param spellings how each column writes numbers
 * @param data the sample's data rows
 * @param delimiter what separates cells
 * @param notes what was passed over or assumed
 */
record Layout(
    List<String> names,
    BitSet textual,
    BitSet unnamed,
    List<Spelling> spellings,
    List<RawRow> data,
    char delimiter,
    List<String> notes) {
  private static final int MAX_COLUMNS = 20_000;
  private static final int INSPECTED_ROWS = 120;

  static Layout of(Source source, TableOptions options) {
    List<RawRow> rows = source.sample();
    List<RawRow> filled =
        rows.stream()
            .filter(row -> !row.isComment() && row.cells().stream().anyMatch(Spelling::isNumber))
            .toList();
    if (filled.isEmpty()) {
      throw new BadInputException(
          rows.isEmpty()
              ? "is empty"
              : rows.size() == 1
                  ? "has no rows of numbers"
                  : "has no rows of numbers; a cell with a unit, % or a currency sign counts as"
                      + " text");
    }
    List<RawRow> body = spread(filled);
    int usual = body.stream().mapToInt(RawRow::width).sorted().toArray()[body.size() / 2];
    if (usual > MAX_COLUMNS) {
      throw new BadInputException(
          "has " + Numerals.count(usual, "column") + "; the limit is " + MAX_COLUMNS);
    }
    Header header =
        Header.find(
            rows, columnsWhere(body, usual, balance -> balance > 0), usual, options.headerLine());
    List<RawRow> data = rows.subList(header.firstData(), rows.size());
    requireSeveralColumns(source, options, header, usual, body);
    List<String> notes = new ArrayList<>(source.notes());
    notes.addAll(header.notes());
    if (header.cells().isEmpty() && options.headerLine().isEmpty()) {
      Doubts.yearsAsNames(data).ifPresent(notes::add);
    }
    Doubts.statisticsBelow(data).ifPresent(notes::add);
    List<String> written = aligned(header.cells(), usual, body, source.delimiter());
    BitSet unnamed = new BitSet();
    IntStream.range(0, written.size())
        .filter(
            j ->
                !header.cells().isEmpty()
                    && (written.get(j).isEmpty() || written.get(j).startsWith("Unnamed: ")))
        .forEach(unnamed::set);
    List<String> names = distinct(written, notes);
    BitSet textual =
        columnsWhere(
            spread(data.stream().filter(row -> !row.isComment() && !row.isTotal()).toList()),
            names.size(),
            balance -> balance < 0);
    BitSet numeric = new BitSet();
    numeric.set(0, names.size());
    numeric.andNot(textual);
    List<Spelling> spellings =
        options
            .decimal()
            .map(
                mark ->
                    Collections.nCopies(
                        names.size(), mark == ',' ? Spelling.COMMA : Spelling.POINT))
            .orElseGet(() -> DecimalMarks.of(data, names, numeric, source.delimiter(), notes));
    return new Layout(names, textual, unnamed, spellings, data, source.delimiter(), notes);
  }

  /** The cell as a number, or null. */
  @Nullable Complex number(RawRow row, int column) {
    try {
      return spellings.get(column).read(row.cell(column));
    } catch (BadInputException e) {
      throw e.at(place(row, column));
    }
  }

  String place(RawRow row, int column) {
    return "line " + row.line() + ", column '" + names.get(column) + "'";
  }

  /** Refuses a row whose cells cannot be told apart. */
  void requireFit(RawRow row) {
    if (row.width() > names.size()) {
      throw new BadInputException(
          "line "
              + row.line()
              + " has "
              + row.width()
              + " cells, but the table has "
              + Numerals.count(names.size(), "column")
              + "; quote cells that hold the separator, or set --delimiter or --header");
    }
  }

  /** Whether white space separates the cells and some are absent, so that the rest have shifted. */
  boolean isShifted(RawRow row) {
    return delimiter == Delimiters.SPACE && row.width() < names.size();
  }

  private static List<RawRow> spread(List<RawRow> rows) {
    int step = rows.size() / INSPECTED_ROWS + 1;
    return IntStream.range(0, rows.size()).filter(i -> i % step == 0).mapToObj(rows::get).toList();
  }

  /** The columns by how many more numbers than words they hold. */
  private static BitSet columnsWhere(List<RawRow> rows, int width, IntPredicate test) {
    BitSet columns = new BitSet();
    for (int j = 0; j < width; j++) {
      int balance = 0;
      for (RawRow row : rows) {
        balance += Spelling.isMissing(row.cell(j)) ? 0 : Spelling.isNumber(row.cell(j)) ? 1 : -1;
      }
      columns.set(j, test.test(balance));
    }
    return columns;
  }

  /** One name above rows such as 12,5 is more likely one column than a title above two. */
  private static void requireSeveralColumns(
      Source source, TableOptions options, Header header, int width, List<RawRow> body) {
    if (source.delimiter() == ','
        && width == 2
        && header.cells().isEmpty()
        && header.firstData() == 1
        && !source.sample().get(0).isComment()
        && options.delimiter().isEmpty()
        && options.decimal().isEmpty()
        && body.stream().allMatch(row -> Spelling.isNumber(String.join(",", row.cells())))) {
      throw new BadInputException(
          "the commas may separate two columns or mark decimals; say which with --delimiter , or"
              + " --decimal comma");
    }
  }

  /** One name, perhaps empty, for each column. */
  private static List<String> aligned(
      List<String> header, int usual, List<RawRow> body, char delimiter) {
    List<String> names = new ArrayList<>(header);
    if (header.size() == usual - 1 && !header.isEmpty() && delimiter != 0 && isRowNames(body)) {
      names.add(0, "");
    } else if (!header.isEmpty()
        && delimiter != 0
        && (delimiter == Delimiters.SPACE ? header.size() != usual : header.size() < usual)) {
      throw new BadInputException(
          "the header has "
              + Numerals.count(header.size(), "name")
              + ", but line "
              + body.get(body.size() / 2).line()
              + " and others have "
              + usual
              + " cells; quote cells that hold the separator, or set --delimiter, --decimal or"
              + " --header");
    }
    int width =
        delimiter == 0
            ? body.stream().mapToInt(RawRow::width).max().orElse(0)
            : delimiter == Delimiters.SPACE
                ? usual
                : header.isEmpty()
                    ? body.stream()
                        .mapToInt(row -> row.cells().size())
                        .sorted()
                        .toArray()[body.size() / 2]
                    : 0;
    names.addAll(Collections.nCopies(Math.max(0, width - names.size()), ""));
    return names;
  }

  /** Whether the first column holds words or rising whole numbers, above which R writes no name. */
  private static boolean isRowNames(List<RawRow> body) {
    return body.stream().noneMatch(row -> Spelling.isNumber(row.cell(0)))
        || (body.stream().allMatch(row -> row.cell(0).matches("\\d{1,9}"))
            && IntStream.range(1, body.size())
                .allMatch(
                    i ->
                        Long.parseLong(body.get(i).cell(0))
                                - Long.parseLong(body.get(i - 1).cell(0))
                            == body.get(i).line() - body.get(i - 1).line()));
  }

  private static List<String> distinct(List<String> written, List<String> notes) {
    Set<String> names = new LinkedHashSet<>();
    for (String cell : written) {
      String base = cell.isEmpty() ? "x" + (names.size() + 1) : Names.tidy(cell);
      String name = base;
      for (int copy = 2; !names.add(name); copy++) {
        name = base + "_" + copy;
      }
      if (!name.equals(base)) {
        notes.add(
            "Column "
                + names.size()
                + " repeats the name '"
                + base
                + "' and is called '"
                + name
                + "'.");
      }
    }
    return List.copyOf(names);
  }
}
