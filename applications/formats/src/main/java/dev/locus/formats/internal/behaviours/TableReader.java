package dev.locus.formats.internal.behaviours;

import dev.locus.api.BadInputException;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Window;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.generalised.Effort;
import dev.locus.formats.TableOptions;
import dev.locus.formats.internal.table.Cells;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads an observation from tables: a grid, whose rows are the first index; a sequence; or a row
 * for each point, with its indices. Empty cells are holes.
 */
final class TableReader {
  /** Usual names of the first, second, … index. */
  private static final List<List<String>> INDEX_NAMES =
      Stream.of(
              "i j k l", "t x y z", "x y z", "row col", "row column", "n", "index", "time", "step")
          .map(names -> List.of(names.split(" ", -1)))
          .toList();

  private final Cells cells;
  private final Shape shape;
  private final int width;
  private final boolean named;
  private final List<String> notes;
  private long holes;

  private TableReader(Cells cells, Shape shape) {
    this.cells = cells;
    this.shape = shape;
    this.width = cells.names().size();
    this.named =
        IntStream.range(0, width)
            .anyMatch(column -> !cells.names().get(column).equals("x" + (column + 1)));
    // The table reader's advice names flags that these commands do not have.
    this.notes =
        new ArrayList<>(
            cells.notes().stream().map(note -> note.replaceAll(";[^;]*--.*", ".")).toList());
  }

  /** Several files are the components of one signal. */
  static Observation read(List<Path> files, Shape shape) {
    if (files.isEmpty()) {
      throw new BadInputException("no table is named");
    }
    List<Observation> parts = files.stream().map(file -> read(file, shape)).toList();
    Observation first = parts.get(0);
    for (int k = 0; parts.size() > 1 && k < parts.size(); k++) {
      if (!parts.get(k).window().equals(first.window()) || parts.get(k).components() != 1) {
        throw new BadInputException(
            files.get(k)
                + ": the tables of a signal's components need one value at each of the same points,"
                + " but this has "
                + parts.get(k).window()
                + ", and the first "
                + first.window());
      }
    }
    Observation whole =
        parts.size() == 1
            ? first
            : Observation.of(
                    first.window(),
                    parts.size(),
                    (point, k) -> parts.get(k).value(first.window().indexOf(point), 0))
                .withNotes(parts.stream().flatMap(part -> part.notes().stream()).toList());
    try {
      return shape.require(whole);
    } catch (BadInputException e) {
      throw e.at(files.get(0).toString());
    }
  }

  private static Observation read(Path file, Shape shape) {
    TableReader reader = new TableReader(Cells.read(file, TableOptions.defaults()), shape);
    try {
      return reader
          .observation()
          .withNotes(reader.notes.stream().map(note -> file + ": " + note).toList());
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  private Observation observation() {
    int[] indices = indexColumns();
    Observation observation = (indices.length > 0 ? points(indices) : grid()).build();
    if (holes > 0) {
      notes.add(
          "Cells without a finite number are holes in the window: "
              + Numerals.count(holes, "cell")
              + ".");
    }
    return observation;
  }

  /** Where a table with a row for each point has its indices; nothing for a grid. */
  private int[] indexColumns() {
    int n = shape.dimension();
    if (n > 2 && width <= n) {
      throw new BadInputException(
          "for "
              + n
              + " variables, a table needs a row for each point: its "
              + n
              + " indices, then its value");
    }
    return Stream.concat(Stream.of(shape.variables()), INDEX_NAMES.stream())
        .filter(
            names ->
                named && names.size() >= n && width >= n + Math.max(1, shape.components().size()))
        .map(names -> columnsNamed(names.subList(0, n)))
        .filter(columns -> columns.length > 0)
        .findFirst()
        .orElseGet(() -> IntStream.range(0, n > 2 ? n : 0).toArray());
  }

  /** The columns with these names; nothing unless all are there. */
  private int[] columnsNamed(List<String> names) {
    int[] columns =
        names.stream()
            .flatMapToInt(
                name ->
                    IntStream.range(0, width)
                        .filter(column -> cells.names().get(column).equalsIgnoreCase(name))
                        .limit(1))
            .toArray();
    return columns.length == names.size() ? columns : new int[0];
  }

  /** The columns named like the components, or else all of these that hold numbers. */
  private int[] valueColumns(IntStream candidates) {
    int[] byName = columnsNamed(shape.components());
    return byName.length > 0
        ? byName
        : candidates.filter(column -> !cells.isTextual(column)).toArray();
  }

  private Observation.Builder points(int[] indices) {
    int[] values =
        valueColumns(
            IntStream.range(0, width)
                .filter(column -> Arrays.stream(indices).noneMatch(index -> index == column)));
    Observation.Builder builder = Observation.builder();
    for (int row = 0; row < cells.rows(); row++) {
      int[] point = new int[indices.length];
      for (int j = 0; j < point.length; j++) {
        double index = cells.number(row, indices[j]);
        if (index != Math.rint(index) || index < 0 || index > Window.MAX_INDEX) {
          throw new BadInputException(
              cells.place(row, indices[j])
                  + ": an index must be a whole number from 0 to "
                  + Window.MAX_INDEX
                  + ", not '"
                  + cells.text(row, indices[j])
                  + "'");
        }
        point[j] = (int) index;
      }
      add(builder, point, row, values);
    }
    return builder;
  }

  private Observation.Builder grid() {
    requireEvenLines();
    boolean cornered =
        !named
            && width > 2
            && cells.rows() > 2
            && cells.isMissing(0, 0)
            && counts(1, width, column -> cells.number(0, column))
            && counts(1, cells.rows(), row -> cells.number(row, 0));
    boolean labelled =
        cornered
            || (width > 1 && cells.isTextual(0))
            || (named
                && width > 1
                && (cells.names().get(0).equals("x1") || namesTheFirstIndex(cells.names().get(0)))
                && counts(0, cells.rows(), row -> cells.number(row, 0))
                && (shape.dimension() > 1 || width > shape.components().size()));
    if (labelled) {
      notes.add(
          (cornered ? "The first row and column were" : "The first column was")
              + " taken as labels, not as data.");
    }
    int top = cornered ? 1 : 0;
    int left = labelled ? 1 : 0;
    int[] values = valueColumns(IntStream.range(left, width));
    Observation.Builder builder = Observation.builder();
    for (int row = top; row < cells.rows(); row++) {
      if (shape.dimension() == 1 && cells.rows() > 1) {
        add(builder, new int[] {row - top}, row, values);
        continue;
      }
      for (int column = left; column < width; column++) {
        add(
            builder,
            shape.dimension() == 1
                ? new int[] {column - left}
                : new int[] {row - top, column - left},
            row,
            column);
      }
    }
    return builder;
  }

  /**
   * A blank line could be a row of holes or nothing at all, and the choice moves all later rows.
   */
  private void requireEvenLines() {
    for (int row = 2; row < cells.rows(); row++) {
      long before = cells.line(row - 1) - cells.line(row - 2);
      long after = cells.line(row) - cells.line(row - 1);
      if (before != after) {
        throw new BadInputException(
            "line "
                + (cells.line(before > after ? row - 2 : row - 1) + 1)
                + " has no values, in the middle of the grid; delete it, or write NaN in its cells"
                + " for a row that was not observed");
      }
    }
  }

  private void add(Observation.Builder builder, int[] point, int row, int... columns) {
    if (Arrays.stream(columns).allMatch(column -> cells.isMissing(row, column))) {
      holes += columns.length;
      return;
    }
    Rational[] value = new Rational[columns.length];
    for (int k = 0; k < columns.length; k++) {
      Optional<GaussianRational> number =
          cells.exact(row, columns[k]).filter(exact -> exact.im().isZero());
      if (number.isEmpty()) {
        throw new BadInputException(
            cells.place(row, columns[k])
                + ": expected a real number, found '"
                + cells.text(row, columns[k])
                + "'");
      }
      value[k] = number.get().re();
    }
    Effort.reserve(0);
    builder.add(point, value);
  }

  private boolean namesTheFirstIndex(String name) {
    return Stream.concat(Stream.of(shape.variables()), INDEX_NAMES.stream())
        .anyMatch(names -> names.get(0).equalsIgnoreCase(name));
  }

  /** Whether the numbers count up from 0 or 1. */
  private static boolean counts(int from, int to, IntToDoubleFunction number) {
    return from < to
        && IntStream.of(0, 1)
            .anyMatch(
                start ->
                    IntStream.range(from, to)
                        .allMatch(k -> number.applyAsDouble(k) == start + k - from));
  }
}
