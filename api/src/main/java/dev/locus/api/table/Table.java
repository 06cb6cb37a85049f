package dev.locus.api.table;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Rows of finite numbers under distinct column names. Solvers reach the rows through a {@link
 * dev.locus.api.spi.RowEngine}, so they may lie in memory, on disk or on a cluster.
 */
public interface Table {
  /** The names of the columns. */
  List<String> columns();

  /** The number of rows. */
  long rows();

  /** Whether the cells have imaginary parts. */
  boolean isComplex();

  /** What was left out or assumed when the table was read, and why, a sentence each. */
  default List<String> notes() {
    return List.of();
  }

  /**
   * The data rows of the source, counted from 0, that were left out for a missing cell or by a
   * filter.
   */
  default BitSet leftOut() {
    return new BitSet();
  }

  /**
   * The cells exactly as they were written, such as 1/3, where the source is small and has kept
   * them.
   */
  default Optional<List<List<GaussianRational>>> exactRows() {
    return Optional.empty();
  }

  /** The table with a copy of these rows. */
  static LocalTable of(List<String> columns, double[]... rows) {
    return of(columns, rows.length == 0 ? Matrix.zero(0, columns.size()) : Matrix.ofRows(rows));
  }

  /** The table with the rows of a real or complex matrix. */
  static LocalTable of(List<String> columns, Matrix rows) {
    return new MemoryTable(columns, rows);
  }
}
