package dev.locus.api.spi;

import dev.locus.api.table.RowBlock;
import java.io.Serializable;

/**
 * A summary of rows that can be computed in parts.
 *
 * @param <A> the partial result, which the methods may change in place and return
 */
public interface RowFold<A extends Serializable> extends Serializable {
  /** The summary of no rows. */
  A start();

  /** Adds a block of rows. */
  A add(A partial, RowBlock block);

  /** Joins the summary of earlier rows with that of later ones. */
  A merge(A earlier, A later);
}
