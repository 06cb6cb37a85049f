package dev.locus.api.table;

/** A table whose rows this process can read, block by block, from any thread. */
public interface LocalTable extends Table, AutoCloseable {
  /** The number of blocks. */
  int blocks();

  /** The block with this index. In the order of their indices the blocks hold all rows. */
  RowBlock block(int index);

  /** Frees the temporary file of a large table at once; otherwise the garbage collector does. */
  @Override
  default void close() {}
}
