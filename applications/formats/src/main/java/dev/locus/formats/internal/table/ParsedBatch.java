package dev.locus.formats.internal.table;

import dev.locus.api.math.Complex;
import java.util.BitSet;
import java.util.List;

/**
 * The chosen columns of one batch as numbers, with NaN where a cell has none, and a tally of such
 * cells.
 */
final class ParsedBatch {
  final double[][] re;
  double[][] im = new double[0][];
  int rows;
  final Tally tally;

  /**
   * The rows that a condition refused. They are stored as NaN, so that rows keep their positions.
   */
  final BitSet filtered = new BitSet();

  ParsedBatch(int columns, int capacity) {
    re = new double[columns][capacity];
    tally = new Tally(columns);
  }

  /** Parses rows of any form, cell by cell. {@link PlainNumbers} is its fast twin. */
  static ParsedBatch of(
      List<RawRow> rows, Layout layout, int[] columns, List<Condition> conditions) {
    ParsedBatch batch = new ParsedBatch(columns.length, rows.size());
    for (RawRow row : rows) {
      if (row.isTotal()) {
        batch.tally.totals.add("line " + row.line());
      } else if (!row.isComment()) {
        layout.requireFit(row);
        boolean wanted =
            conditions.isEmpty()
                || conditions.stream().allMatch(condition -> condition.holds(row, layout));
        batch.filtered.set(batch.rows, !wanted);
        for (int j = 0; j < columns.length; j++) {
          batch.re[j][batch.rows] = Double.NaN;
          if (wanted) {
            batch.read(row, layout, columns[j], j);
          }
        }
        batch.rows++;
      }
    }
    return batch;
  }

  private void read(RawRow row, Layout layout, int column, int j) {
    String cell = layout.isShifted(row) ? "" : row.cell(column);
    Complex value = cell.isEmpty() ? null : layout.number(row, column);
    if (value == null) {
      if (Spelling.isMissing(cell)) {
        tally.missing[j].add("line " + row.line());
      } else {
        tally.words[j].add(
            "line "
                + row.line()
                + ": '"
                + Names.tidy(cell.substring(0, Math.min(cell.length(), 30)))
                + "'");
      }
      return;
    }
    re[j][rows] = value.re();
    if (value.im() != 0) {
      im = im.length > 0 ? im : new double[re.length][re[0].length];
      im[j][rows] = value.im();
    }
    if (cell.indexOf('/') > 0) {
      tally.fractions.add(layout.place(row, column) + ": '" + cell + "'");
    }
  }
}
