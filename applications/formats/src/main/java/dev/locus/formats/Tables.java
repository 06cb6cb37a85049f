package dev.locus.formats;

import dev.locus.api.BadInputException;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.Table;
import dev.locus.formats.internal.table.Names;
import dev.locus.formats.internal.table.Sources;
import java.nio.file.Path;

/**
 * Reads CSV, TSV, white-space and xlsx tables as people save them. Whatever is left out or assumed
 * is in the table's {@link Table#notes notes}. A large table is kept in a temporary file, so the
 * heap does not grow with its rows.
 */
public final class Tables {
  private Tables() {}

  /** Reads the numeric columns of a file, or of standard input for {@code -}. */
  public static LocalTable read(Path file) {
    return read(file, TableOptions.defaults());
  }

  /**
   * Reads part of a file.
   *
   * @throws BadInputException if it is unreadable, ambiguous, or has no complete row of numbers
   */
  public static LocalTable read(Path file, TableOptions options) {
    return Sources.numbers(file, options);
  }

  /**
   * The name of the table's column that a user means: the exact one, or one in another letter case.
   *
   * @throws BadInputException if there is none
   */
  public static String column(Table table, String given) {
    return table
        .columns()
        .get(
            Names.match(given, table.columns())
                .orElseThrow(() -> BadInputException.unknown("column", given, table.columns())));
  }
}
