package dev.locus.api.spi;

import dev.locus.api.table.RowBlock;
import java.io.Serializable;

/**
 * A tall real matrix whose rows are computed from those of a table. A complex matrix is given as
 * its real and imaginary parts side by side.
 */
public interface DesignMatrix extends Serializable {
  /** The number of columns. */
  int columns();

  /**
   * Computes the rows that stem from {@code count} rows of a block, starting at {@code from}.
   *
   * @param out one array per column, at least {@code count} long, to be filled from index 0
   * @return the number of rows written, at most {@code count}
   */
  int fill(RowBlock block, int from, int count, double[][] out);
}
