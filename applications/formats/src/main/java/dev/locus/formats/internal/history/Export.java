package dev.locus.formats.internal.history;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.formats.HistoryOptions;
import dev.locus.formats.internal.InputFile;
import dev.locus.formats.internal.table.Cells;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A historian's table, with the time of each row. */
public final class Export {
  private static final int MAX_LISTED = 20;

  final Cells cells;
  final HistoryOptions options;
  final List<String> notes;
  final Optional<Integer> dateColumn;
  final Optional<Integer> wellColumn;
  final boolean dated;

  /** NaN for a row without a time. */
  private final double[] days;

  private Export(Cells cells, HistoryOptions options) {
    this.cells = cells;
    this.options = options;
    notes = new ArrayList<>(cells.notes());
    dateColumn =
        column(HistoryOptions.Role.DATE, Heading.DATE)
            .or(
                () ->
                    all()
                        .filter(
                            j ->
                                cells.isTextual(j)
                                    && cells.dates(j).stream().filter(Optional::isPresent).count()
                                            * 2
                                        > cells.rows())
                        .findFirst());
    wellColumn =
        column(HistoryOptions.Role.WELL, Heading.WELL)
            .or(
                () ->
                    all()
                        .filter(
                            j ->
                                cells.isTextual(j)
                                    && Heading.WELL_CODE.describes(cells.names().get(j)))
                        .findFirst());
    List<Optional<LocalDateTime>> dates = dateColumn.map(cells::dates).orElseGet(this::months);
    dated = dates.stream().filter(Optional::isPresent).count() * 2 > cells.rows();
    days =
        IntStream.range(0, cells.rows())
            .mapToDouble(
                row ->
                    dated
                        ? dates
                            .get(row)
                            .map(date -> date.toEpochSecond(ZoneOffset.UTC) / 86_400.0)
                            .orElse(Double.NaN)
                        : dateColumn.map(j -> cells.number(row, j)).orElse(row + 1.0))
            .toArray();
    if (!dated && dateColumn.isEmpty()) {
      notes.add("No column holds dates, so each row counts as a day; --date-column names one.");
    }
    for (int row = 0; row < days.length && dateColumn.isPresent(); row++) {
      if (!Double.isFinite(days[row]) && !cells.isMissing(row, dateColumn.get())) {
        throw new BadInputException(
            cells.place(row, dateColumn.get())
                + ": '"
                + cells.text(row, dateColumn.get())
                + "' is no date; write it as 2024-01-31");
      }
    }
    long timeless = Arrays.stream(days).filter(Double::isNaN).count();
    if (timeless > 0) {
      notes.add("Left out " + Numerals.count(timeless, "row") + " without a date.");
    }
  }

  /** Reads a file and interprets it, naming the file in any error. */
  public static <T> T read(Path file, HistoryOptions options, Function<Export, T> interpret) {
    Cells cells = Cells.read(file, options.table());
    try {
      return interpret.apply(new Export(cells, options));
    } catch (BadInputException e) {
      throw e.at(InputFile.name(file));
    }
  }

  double day(int row) {
    return days[row];
  }

  /** The rows within the chosen days. */
  List<Integer> rows() {
    List<Integer> rows =
        IntStream.range(0, days.length).filter(row -> options.keeps(days[row])).boxed().toList();
    if (rows.isEmpty()) {
      throw new BadInputException("no row lies within the chosen dates and conditions");
    }
    return rows;
  }

  /** Those rows by the name in the well column. */
  Map<String, List<Integer>> rowsByWell() {
    return rows().stream()
        .filter(row -> !cells.isMissing(row, wellColumn.orElseThrow()))
        .collect(
            Collectors.groupingBy(
                row -> cells.text(row, wellColumn.orElseThrow()),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /** The columns other than date and well, by name. */
  Map<String, Integer> columns() {
    Map<String, Integer> columns = new LinkedHashMap<>();
    all()
        .filter(j -> !dateColumn.equals(Optional.of(j)) && !wellColumn.equals(Optional.of(j)))
        .forEach(j -> columns.put(cells.names().get(j), j));
    return columns;
  }

  /** The column that the options name for a role, or else the first with a fitting heading. */
  Optional<Integer> column(HistoryOptions.Role role, Heading heading) {
    return options
        .column(role)
        .map(cells::column)
        .or(() -> all().filter(j -> heading.describes(cells.names().get(j))).findFirst());
  }

  /**
   * The name that equals the given one, or else the only one that has it as a whole word, or at
   * all.
   */
  static String match(String given, Collection<String> names) {
    String quoted = Pattern.quote(given);
    for (String pattern :
        List.of(
            quoted,
            "(?i)" + quoted,
            "(?is)(.*[^a-z0-9])?" + quoted + "([^a-z0-9].*)?",
            "(?is).*" + quoted + ".*")) {
      List<String> found =
          names.stream().filter(Pattern.compile(pattern).asMatchPredicate()).toList();
      if (found.size() == 1) {
        return found.get(0);
      } else if (found.size() > 1) {
        throw new BadInputException("'" + given + "' may mean any of " + listed(found));
      }
    }
    throw new BadInputException(
        "no well or zone is called '" + given + "'; there are " + listed(names));
  }

  static String listed(Collection<String> names) {
    return names.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
        + (names.size() > MAX_LISTED ? ", ..." : "");
  }

  private Stream<Integer> all() {
    return IntStream.range(0, cells.names().size()).boxed();
  }

  /** The first of each month, where columns give year and month. */
  private List<Optional<LocalDateTime>> months() {
    List<Integer> parts =
        Stream.of("year", "month")
            .flatMap(
                name -> all().filter(j -> cells.names().get(j).equalsIgnoreCase(name)).limit(1))
            .toList();
    return IntStream.range(0, cells.rows())
        .mapToObj(
            row ->
                Optional.of(parts)
                    .filter(found -> found.size() == 2)
                    .map(
                        found ->
                            new double[] {
                              cells.number(row, found.get(0)), cells.number(row, found.get(1))
                            })
                    .filter(
                        date -> date[0] >= 1 && date[0] <= 9999 && date[1] >= 1 && date[1] <= 12)
                    .map(date -> LocalDateTime.of((int) date[0], (int) date[1], 1, 0, 0)))
        .toList();
  }
}
