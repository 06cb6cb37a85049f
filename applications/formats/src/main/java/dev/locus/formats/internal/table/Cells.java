package dev.locus.formats.internal.table;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.formats.TableOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A whole table in memory, with its text, dates and gaps. Rows and columns count from 0. */
public final class Cells {
  /** About what a cell takes in memory, with room to work. */
  private static final int BYTES_PER_CELL = 200;

  private final Layout layout;
  private final List<RawRow> rows = new ArrayList<>();
  private final List<String> notes;

  private Cells(Source source, TableOptions options) throws IOException {
    layout = Layout.of(source, options);
    notes = new ArrayList<>(layout.notes());
    List<Condition> conditions = Condition.parse(options.where(), layout);
    long limit = Runtime.getRuntime().maxMemory() / BYTES_PER_CELL;
    for (Source.Batch batch = layout::data; batch != null; batch = source.next()) {
      for (RawRow row : batch.rows()) {
        if (row.isTotal()) {
          notes.add("Left out line " + row.line() + ", a row of totals.");
        } else if (!row.isComment()
            && conditions.stream().allMatch(condition -> condition.holds(row, layout))) {
          layout.requireFit(row);
          if (layout.isShifted(row)) {
            throw new BadInputException(
                "line "
                    + row.line()
                    + " has "
                    + row.width()
                    + " of "
                    + layout.names().size()
                    + " cells; write NaN for a missing one");
          }
          rows.add(row);
        }
      }
      if ((long) rows.size() * layout.names().size() > limit) {
        throw new NoAnswerException(
            NoAnswerException.Reason.LIMIT,
            "the table has more than "
                + Numerals.count(limit, "cell")
                + "; raise the heap with LOCUS_OPTS=-Xmx...");
      }
    }
  }

  /** Reads the rows that meet the options' conditions, with all columns. */
  public static Cells read(Path file, TableOptions options) {
    return Sources.read(file, options, source -> new Cells(source, options));
  }

  /** The column names; x1, x2, … without a header. */
  public List<String> names() {
    return layout.names();
  }

  /** The index of a column given by name, in any letter case, or by its position counted from 1. */
  public int column(String name) {
    return Names.find("column", name, layout.names());
  }

  /** Whether the column mostly holds text or dates. */
  public boolean isTextual(int column) {
    return layout.textual().get(column);
  }

  public int rows() {
    return rows.size();
  }

  /** What was left out or assumed. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The row's line in the file, counted from 1. Blank lines are no rows. */
  public long line(int row) {
    return rows.get(row).line();
  }

  /** Line and column name, for an error. */
  public String place(int row, int column) {
    return layout.place(rows.get(row), column);
  }

  public String text(int row, int column) {
    return rows.get(row).cell(column);
  }

  /** Whether the cell is empty or says NULL, NaN, #N/A or the like. */
  public boolean isMissing(int row, int column) {
    return Spelling.isMissing(text(row, column));
  }

  /** The cell's real value; NaN if it has none. */
  public double number(int row, int column) {
    Complex value = layout.number(rows.get(row), column);
    return value == null || value.im() != 0 ? Double.NaN : value.re();
  }

  /** The cell's value exactly as written, if it is a number. */
  public Optional<GaussianRational> exact(int row, int column) {
    return layout.number(rows.get(row), column) == null
        ? Optional.empty()
        : Optional.of(layout.spellings().get(column).exact(text(row, column)));
  }

  /** A column's dates, from text or from a spreadsheet's day numbers between 1927 and 2119. */
  public List<Optional<LocalDateTime>> dates(int column) {
    boolean dayFirst =
        Dates.isDayFirst(rows.stream().map(row -> row.cell(column)).toList(), names().get(column));
    return IntStream.range(0, rows())
        .mapToObj(
            row -> {
              double serial = isTextual(column) ? Double.NaN : number(row, column);
              return serial >= 10_000 && serial <= 80_000
                  ? Optional.of(Dates.ofSerial(serial))
                  : Dates.parse(text(row, column), dayFirst);
            })
        .toList();
  }
}
