package dev.locus.numeric.internal.spark;

import dev.locus.api.table.RowBlock;
import java.io.Serializable;
import java.util.Iterator;

/**
 * What a pass computes, on executors and driver alike.
 *
 * @param <A> the summary of consecutive rows
 */
interface Summary<A extends Serializable> extends Serializable {
  /** The summary of consecutive blocks. */
  A of(Iterator<RowBlock> blocks);

  /** The summary of consecutive parts; of no rows, if there are none. */
  A merge(Iterator<A> parts);
}
