package dev.locus.api.spi;

import dev.locus.api.math.Matrix;
import dev.locus.api.table.Table;
import java.io.Serializable;

/**
 * Makes passes over the rows of a table, in memory that does not grow with their number. Each pass
 * works on parts of the table independently and merges the partial results, so an engine may spread
 * it over cores or machines.
 */
public interface RowEngine {
  /** Whether this engine can read the table. */
  boolean accepts(Table table);

  /**
   * The square upper triangular R with RᵀR = AᵀA, where A is the design matrix of the table. It is
   * computed by orthogonal transformations, column by column as accurately as a QR decomposition of
   * A, and never from AᵀA.
   */
  Matrix factor(Table table, DesignMatrix design, Context context);

  /** Folds all rows into one value, merging the parts in the order of their rows. */
  <A extends Serializable> A fold(Table table, RowFold<A> fold, Context context);
}
