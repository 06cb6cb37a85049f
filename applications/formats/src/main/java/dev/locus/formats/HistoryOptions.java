package dev.locus.formats;

import dev.locus.api.BadInputException;
import dev.locus.api.oilfield.Reading;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Which rows of a historian's export to read, and which column is which. Immutable: each {@code
 * with} method returns a changed copy. A column that is left open is recognised by its name.
 */
public final class HistoryOptions {
  /** What a column can hold. */
  public enum Role {
    /** Dates, or counts of days. */
    DATE,
    /** The name of the well or zone. */
    WELL,
    /** The time on stream. */
    HOURS,
    /** What one well or zone produced. */
    TARGET,
    /** What all produced together. */
    TOTAL
  }

  private TableOptions table = TableOptions.defaults();
  private Map<Role, String> columns = Map.of();
  private List<String> wells = List.of();
  private List<String> inputs = List.of();
  private double from = Double.NEGATIVE_INFINITY;
  private double to = Double.POSITIVE_INFINITY;

  private HistoryOptions() {}

  public static HistoryOptions defaults() {
    return new HistoryOptions();
  }

  /** Sets the sheet, the conditions on rows, and the form of the file. */
  public HistoryOptions withTable(TableOptions options) {
    return with(copy -> copy.table = options);
  }

  public HistoryOptions withColumn(Role role, String name) {
    Map<Role, String> changed = new EnumMap<>(Role.class);
    changed.putAll(columns);
    changed.put(role, name);
    return with(copy -> copy.columns = changed);
  }

  /** Chooses wells or zones, each by its name or by a part of it that no other has. */
  public HistoryOptions withWells(List<String> names) {
    return with(copy -> copy.wells = List.copyOf(names));
  }

  /** Names the columns of gauges and settings. */
  public HistoryOptions withInputs(List<String> names) {
    return with(copy -> copy.inputs = List.copyOf(names));
  }

  /** Keeps the rows from one {@link Reading#day day} up to, but without, another. */
  public HistoryOptions withDays(double first, double end) {
    if (!(first < end)) {
      throw new BadInputException("the first day must not come after the last");
    }
    return with(
        copy -> {
          copy.from = first;
          copy.to = end;
        });
  }

  public TableOptions table() {
    return table;
  }

  public Optional<String> column(Role role) {
    return Optional.ofNullable(columns.get(role));
  }

  public List<String> wells() {
    return wells;
  }

  public List<String> inputs() {
    return inputs;
  }

  /** Whether rows of this day are kept. */
  public boolean keeps(double day) {
    return day >= from && day < to;
  }

  private HistoryOptions with(Consumer<HistoryOptions> change) {
    HistoryOptions copy = new HistoryOptions();
    copy.table = table;
    copy.columns = columns;
    copy.wells = wells;
    copy.inputs = inputs;
    copy.from = from;
    copy.to = to;
    change.accept(copy);
    return copy;
  }
}
