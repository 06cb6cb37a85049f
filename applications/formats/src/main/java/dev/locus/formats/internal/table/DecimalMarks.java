package dev.locus.formats.internal.table;

import dev.locus.api.BadInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides each column's decimal mark from the cells that only one mark explains. */
final class DecimalMarks {
  private static final String ADVICE =
      "; say which mark is decimal with --decimal comma or --decimal point";

  private DecimalMarks() {}

  /**
   * The first cells of a column that need a point, need a comma, and read differently under the
   * two.
   */
  private record Evidence(Optional<Cell> point, Optional<Cell> comma, Optional<Cell> either) {}

  private record Cell(String text, long line, String column) {
    @Override
    public String toString() {
      return "'" + text + "' (line " + line + ", column '" + column + "')";
    }
  }

  /** The spelling of each column. What had to be assumed is added to the notes. */
  static List<Spelling> of(
      List<RawRow> data, List<String> names, BitSet numeric, char delimiter, List<String> notes) {
    List<Evidence> columns =
        IntStream.range(0, names.size())
            .mapToObj(j -> evidence(numeric.get(j) ? data : List.of(), j, names.get(j)))
            .toList();
    boolean point = columns.stream().anyMatch(column -> column.point.isPresent());
    boolean comma = columns.stream().anyMatch(column -> column.comma.isPresent());
    Spelling shared = point == comma ? Spelling.UNKNOWN : point ? Spelling.POINT : Spelling.COMMA;
    List<Spelling> spellings = new ArrayList<>();
    for (Evidence column : columns) {
      if (column.point.isPresent() && column.comma.isPresent()) {
        throw new BadInputException(
            column.point.get()
                + " and "
                + column.comma.get()
                + " use different decimal marks"
                + ADVICE);
      } else if (column.point.isPresent() || column.comma.isPresent()) {
        spellings.add(column.point.isPresent() ? Spelling.POINT : Spelling.COMMA);
      } else if (shared == Spelling.UNKNOWN && column.either.isPresent()) {
        spellings.add(assume(column.either.get(), delimiter, comma, notes));
      } else {
        spellings.add(shared);
      }
    }
    return spellings;
  }

  private static Spelling assume(
      Cell cell, char delimiter, boolean commasElsewhere, List<String> notes) {
    boolean hasComma = cell.text.contains(",");
    if (commasElsewhere || (hasComma && delimiter != ',')) {
      throw new BadInputException(
          "the mark in " + cell + " may separate decimals or thousands" + ADVICE);
    } else if (hasComma || delimiter == ';') {
      notes.add(
          cell
              + " was read as "
              + Spelling.POINT.read(cell.text)
              + "; if the comma is the decimal mark, use --decimal comma.");
    }
    return Spelling.POINT;
  }

  private static Evidence evidence(List<RawRow> data, int column, String name) {
    Cell point = null;
    Cell comma = null;
    Cell either = null;
    for (RawRow row : data) {
      String text = row.cell(column);
      if (text.indexOf(',') >= 0 || (point == null && text.indexOf('.') >= 0)) {
        boolean byPoint = Spelling.POINT.read(text) != null;
        boolean byComma = Spelling.COMMA.read(text) != null;
        Cell cell = new Cell(text, row.line(), name);
        point = point == null && byPoint && !byComma ? cell : point;
        comma = comma == null && byComma && !byPoint ? cell : comma;
        either = either == null && byPoint && byComma ? cell : either;
      }
    }
    return new Evidence(
        Optional.ofNullable(point), Optional.ofNullable(comma), Optional.ofNullable(either));
  }
}
