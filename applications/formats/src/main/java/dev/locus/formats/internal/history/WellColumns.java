package dev.locus.formats.internal.history;

import dev.locus.api.BadInputException;
import dev.locus.api.oilfield.Reading;
import dev.locus.formats.HistoryOptions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The rows and columns of one well or zone, and the role of each column. */
final class WellColumns {
  final String name;
  final List<Integer> rows;
  final Optional<String> hours;
  final Optional<String> target;
  final List<String> inputs;
  private final Export export;
  private final Map<String, Integer> columns;
  private final List<String> numeric;
  private final Optional<String> flowKind;
  private final List<String> fluids;

  /** Assigns roles to columns, given under the names that they have for this well. */
  WellColumns(Export export, String name, List<Integer> rows, Map<String, Integer> columns) {
    this.export = export;
    this.name = name;
    this.rows = rows;
    this.columns = columns;
    numeric =
        columns.keySet().stream()
            .filter(
                column ->
                    !export.cells.isTextual(index(column))
                        && rows.stream()
                            .anyMatch(
                                row -> Double.isFinite(export.cells.number(row, index(column)))))
            .toList();
    HistoryOptions options = export.options;
    hours =
        options.column(HistoryOptions.Role.HOURS).map(this::find).or(() -> first(Heading.HOURS));
    target =
        options
            .column(HistoryOptions.Role.TARGET)
            .map(this::find)
            .or(
                () ->
                    Stream.of(Heading.TEST, Heading.OIL, Heading.RATE)
                        .flatMap(
                            heading ->
                                numeric.stream()
                                    .filter(
                                        column ->
                                            heading.describes(column)
                                                && !Heading.TRUTH.describes(column)))
                        .findFirst());
    flowKind = columns.keySet().stream().filter(Heading.FLOW_KIND::describes).findFirst();
    inputs =
        options.inputs().isEmpty()
            ? usualInputs()
            : options.inputs().stream().map(this::find).toList();
    fluids =
        numeric.stream()
            .filter(column -> Heading.FLUID.describes(column) && !inputs.contains(column))
            .toList();
  }

  /** The first numeric column with such a heading. */
  Optional<String> first(Heading heading) {
    return numeric.stream().filter(heading::describes).findFirst();
  }

  /** NaN for a gap, or for text such as a historian's "Bad". */
  double number(int row, String column) {
    return export.cells.number(row, index(column));
  }

  /** Whether the row is marked as injection or anything else but production. */
  boolean isOtherFlow(int row) {
    return flowKind
        .filter(column -> !export.cells.text(row, index(column)).matches("(?i)prod.*|"))
        .isPresent();
  }

  Reading reading(int row) {
    Optional<String> fault =
        isOtherFlow(row)
            ? Optional.of("not production")
            : fluids.stream()
                .filter(column -> number(row, column) < 0)
                .findFirst()
                .map(column -> "negative " + column);
    return new Reading(
        export.day(row),
        target.map(column -> number(row, column)).orElse(Double.NaN),
        hours.map(column -> number(row, column)).orElse(24.0),
        inputs.stream().map(column -> number(row, column)).toList(),
        fault);
  }

  /** The gauges that are not inputs. */
  List<String> unused() {
    return gauges().filter(column -> !inputs.contains(column)).toList();
  }

  private Stream<String> gauges() {
    return numeric.stream()
        .filter(
            column ->
                !target.equals(Optional.of(column))
                    && !hours.equals(Optional.of(column))
                    && Stream.of(
                            Heading.FLUID,
                            Heading.RATE,
                            Heading.LABEL,
                            Heading.HOURS,
                            Heading.TRUTH,
                            Heading.TEST,
                            Heading.TOTAL)
                        .noneMatch(heading -> heading.describes(column)));
  }

  /**
   * Of the gauges that mostly work, those at the wellhead if there are at least three, and
   * otherwise all.
   */
  private List<String> usualInputs() {
    List<Integer> flowing =
        rows.stream()
            .filter(
                row ->
                    !isOtherFlow(row) && hours.map(column -> number(row, column) > 0).orElse(true))
            .toList();
    List<String> working =
        gauges()
            .filter(
                column ->
                    (Heading.CONTROL.describes(column) && hours.isEmpty())
                        || 2
                                * flowing.stream()
                                    .filter(row -> Math.abs(number(row, column)) > 0)
                                    .count()
                            > flowing.size())
            .toList();
    List<String> wellhead = working.stream().filter(Heading.WELLHEAD::describes).toList();
    return wellhead.size() >= 3 ? wellhead : working;
  }

  private String find(String given) {
    String column =
        columns.containsKey(given)
            ? given
            : columns.keySet().stream()
                .filter(given::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> BadInputException.unknown("column", given, columns.keySet()));
    if (export.cells.isTextual(index(column))) {
      throw new BadInputException("column '" + column + "' holds text, not numbers");
    }
    return column;
  }

  private int index(String column) {
    return Objects.requireNonNull(columns.get(column));
  }
}
