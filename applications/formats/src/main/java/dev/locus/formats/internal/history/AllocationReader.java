package dev.locus.formats.internal.history;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.oilfield.AllocationProblem;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.formats.HistoryOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts the sources of an export on one calendar, with their total. */
public final class AllocationReader {
  private static final Pattern PREFIXED = Pattern.compile("(?s)([^_.: ]+)[_.: ]+(.+)");
  private static final int BYTES_PER_READING = 400;

  private final Export export;
  private final OptionalInt testEvery;
  private final Optional<Integer> totalColumn;
  private final List<Double> days;

  private AllocationReader(Export export, OptionalInt testEvery) {
    this.export = export;
    this.testEvery = testEvery;
    totalColumn = export.column(HistoryOptions.Role.TOTAL, Heading.TOTAL);
    days = export.rows().stream().map(export::day).distinct().sorted().toList();
  }

  public static AllocationProblem read(Export export, OptionalInt testEvery) {
    return new AllocationReader(export, testEvery).problem();
  }

  private AllocationProblem problem() {
    if (totalColumn.isEmpty() && testEvery.isEmpty()) {
      throw new BadInputException(
          "found no column with the total; name it with --total, or use --test-every to split the"
              + " sum of measured sources as a check");
    }
    Map<String, Integer> columns = export.columns();
    totalColumn.ifPresent(columns.values()::remove);
    List<WellColumns> sources = export.wellColumn.isPresent() ? byRow(columns) : byPrefix(columns);
    if ((long) sources.size() * days.size()
        > Runtime.getRuntime().maxMemory() / BYTES_PER_READING) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          Numerals.count(sources.size(), "source")
              + " on "
              + Numerals.count(days.size(), "date")
              + " do not fit the heap; raise it with LOCUS_OPTS=-Xmx...");
    }
    List<String> idle = sources.stream().filter(this::isIdle).map(source -> source.name).toList();
    if (!idle.isEmpty()) {
      export.notes.add("Left out what never produces: " + Export.listed(idle) + ".");
    }
    List<WellHistory> histories = new ArrayList<>();
    List<double[]> truth = new ArrayList<>();
    double[] sum = new double[days.size()];
    for (WellColumns source :
        sources.stream().filter(source -> !idle.contains(source.name)).toList()) {
      Map<Double, Integer> rows = rowsByDay(source);
      List<Reading> readings = new ArrayList<>();
      double[] known = new double[days.size()];
      for (int i = 0; i < days.size(); i++) {
        Optional<Integer> row = Optional.ofNullable(rows.get(days.get(i)));
        Reading reading = reading(source, row, days.get(i));
        sum[i] += reading.hours() > 0 || reading.volume() > 0 ? reading.volume() : 0;
        known[i] =
            row.flatMap(at -> source.first(Heading.TRUTH).map(column -> source.number(at, column)))
                .orElse(reading.volume());
        readings.add(
            isTestDay(i)
                ? reading
                : new Reading(
                    reading.day(),
                    Double.NaN,
                    reading.hours(),
                    reading.inputs(),
                    Optional.empty()));
      }
      truth.add(known);
      histories.add(
          new WellHistory(
              source.name,
              source.target.orElse(""),
              source.inputs,
              readings,
              export.dated,
              export.notes));
    }
    return new AllocationProblem(
        totalColumn.map(this::totals).orElseGet(() -> Arrays.stream(sum).boxed().toList()),
        histories,
        Optional.of(Matrix.real(days.size(), truth.size(), (i, s) -> truth.get(s)[i])));
  }

  /**
   * Whether a source is never open or, where the total is the sum of the volumes, never adds to it.
   */
  private boolean isIdle(WellColumns source) {
    return source.rows.stream()
        .noneMatch(
            row ->
                hours(source, row) > 0
                    && (totalColumn.isPresent() || source.reading(row).volume() > 0));
  }

  /** Whether a period is the first one on or after a multiple of the days between tests. */
  private boolean isTestDay(int period) {
    IntToDoubleFunction round = i -> Math.floor((days.get(i) - days.get(0)) / testEvery.getAsInt());
    return testEvery.isEmpty()
        || period == 0
        || round.applyAsDouble(period) > round.applyAsDouble(period - 1);
  }

  /**
   * A source without a row on a day is closed. A column of tests holds daily rates, any other one
   * volumes.
   */
  private static Reading reading(WellColumns source, Optional<Integer> row, double day) {
    if (row.isEmpty() || source.isOtherFlow(row.get())) {
      return new Reading(
          day,
          Double.NaN,
          0,
          Collections.nCopies(source.inputs.size(), Double.NaN),
          Optional.empty());
    }
    Reading read = source.reading(row.get());
    double hours = hours(source, row.get());
    return new Reading(
        day,
        read.volume()
            * (source.target.filter(Heading.TEST::describes).isPresent() ? hours / 24 : 1),
        hours,
        read.inputs(),
        Optional.empty());
  }

  /** Without recorded hours, a source is open all day unless its valve is at 0. */
  private static double hours(WellColumns source, int row) {
    double recorded = source.hours.map(column -> source.number(row, column)).orElse(Double.NaN);
    boolean shut =
        source.inputs.stream()
            .filter(Heading.CONTROL::describes)
            .findFirst()
            .or(() -> source.first(Heading.CONTROL))
            .filter(column -> source.number(row, column) <= 0)
            .isPresent();
    return source.isOtherFlow(row)
        ? 0
        : Double.isFinite(recorded) ? Math.max(0, recorded) : shut ? 0 : 24;
  }

  private Map<Double, Integer> rowsByDay(WellColumns source) {
    Map<Double, Integer> rows = new HashMap<>();
    for (int row : source.rows) {
      Integer earlier = rows.put(export.day(row), row);
      if (earlier != null) {
        throw new BadInputException(
            "lines "
                + export.cells.line(earlier)
                + " and "
                + export.cells.line(row)
                + " both give "
                + source.name
                + " on one date");
      }
    }
    return rows;
  }

  /** Each day's total, which may stand on one of its rows or on all. */
  private List<Double> totals(int column) {
    Map<Double, Double> totals = new HashMap<>();
    for (int row : export.rows()) {
      double total = export.cells.number(row, column);
      if (Double.isFinite(total)
          && totals.computeIfAbsent(export.day(row), day -> total) != total) {
        throw new BadInputException(
            export.cells.place(row, column) + ": an earlier row gives another total for this date");
      }
    }
    return days.stream().map(day -> totals.getOrDefault(day, Double.NaN)).toList();
  }

  private List<WellColumns> byRow(Map<String, Integer> columns) {
    Map<String, List<Integer>> wells = export.rowsByWell();
    List<String> names =
        export.options.wells().isEmpty()
            ? List.copyOf(wells.keySet())
            : export.options.wells().stream()
                .map(given -> Export.match(given, wells.keySet()))
                .toList();
    return names.stream()
        .map(
            name -> new WellColumns(export, name, Objects.requireNonNull(wells.get(name)), columns))
        .toList();
  }

  /**
   * Each source has the columns that start with its name, and those that start with no source's.
   */
  private List<WellColumns> byPrefix(Map<String, Integer> columns) {
    List<String> names =
        !export.options.wells().isEmpty()
            ? export.options.wells()
            : columns.keySet().stream()
                .map(PREFIXED::matcher)
                .filter(
                    parts ->
                        parts.matches()
                            && Stream.of(
                                    Heading.CONTROL,
                                    Heading.HOURS,
                                    Heading.TEST,
                                    Heading.OIL,
                                    Heading.RATE)
                                .anyMatch(heading -> heading.describes(parts.group(2))))
                .map(parts -> parts.group(1))
                .distinct()
                .toList();
    if (names.size() < 2) {
      throw new BadInputException(
          "found no two sources; give a column of well names (--well-column), or columns such as"
              + " upper_valve and lower_valve (--sources)");
    }
    List<WellColumns> sources = new ArrayList<>();
    for (String name : names) {
      Map<String, Integer> own = new LinkedHashMap<>();
      columns.forEach(
          (column, index) -> rest(column, name).ifPresent(suffix -> own.put(suffix, index)));
      if (own.isEmpty()) {
        throw new BadInputException("no column starts with '" + name + "_'");
      }
      columns.forEach(
          (column, index) -> {
            if (names.stream().allMatch(other -> rest(column, other).isEmpty())) {
              own.putIfAbsent(column, index);
            }
          });
      sources.add(new WellColumns(export, name, export.rows(), own));
    }
    return sources;
  }

  private static Optional<String> rest(String column, String prefix) {
    return Optional.of(column)
        .filter(name -> name.regionMatches(true, 0, prefix, 0, prefix.length()))
        .map(name -> name.substring(prefix.length()))
        .filter(tail -> tail.matches("(?s)[_.: ].+"))
        .map(tail -> tail.substring(1));
  }
}
