package dev.locus.formats.internal.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A row of a file, as text.
 *
 * @param line where it starts, counted from 1
 * @param cells its cells, without surrounding space
 */
record RawRow(long line, List<String> cells) {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub-?)?totals?|sum|summe|gesamt):?");
  private static final Pattern COMMENT = Pattern.compile("(?s)(#(?![A-Z/0]+[!?]?$)|%|//|```).*");

  /** The cell in a column; empty past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Whether it is a remark; a spreadsheet error such as #N/A is none. */
  boolean isComment() {
    String first = cell(0);
    return !first.isEmpty()
        && "#%/`".indexOf(first.charAt(0)) >= 0
        && COMMENT.matcher(first).matches();
  }

  /** Whether its first filled cell says that it sums other rows. */
  boolean isTotal() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return isTotal(cell);
      }
    }
    return false;
  }

  static boolean isTotal(String cell) {
    return Character.isLetter(cell.charAt(0)) && TOTAL.matcher(cell).matches();
  }
}
