package dev.locus.numeric.internal.spark;

import static java.util.Objects.requireNonNull;

import dev.locus.api.table.RowBlock;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive complete rows, by column, as the executors cache them. A plain class, which Kryo can
 * write too.
 */
final class Chunk implements Serializable {
  private static final int MAX_CELLS = 1 << 17;
  private static final int MAX_ROWS = 8192;

  private final String file;
  private final long offset;
  private final int partition;
  private final double[][] columns;
  private int rows;
  private long leftOut;

  /**
   * Rows that are consecutive both in the table and in a partition. Spark packs the pieces of files
   * into partitions by size, so a partition may hold several runs from anywhere.
   *
   * @param file the file that they come from, if any
   * @param offset where their piece begins in it
   * @param partition the partition that holds them
   */
  record Run(String file, long offset, int partition) implements Serializable {
    static final Comparator<Run> ORDER =
        Comparator.comparing(Run::file)
            .thenComparingLong(Run::offset)
            .thenComparingInt(Run::partition);
  }

  private Chunk(Row first, int partition) {
    int width = first.size() - 2;
    this.file = first.getString(width);
    this.offset = first.getLong(width + 1);
    this.partition = partition;
    this.columns = new double[width][Math.max(1, Math.min(MAX_ROWS, MAX_CELLS / width))];
  }

  /**
   * Cuts a partition into chunks. Each row has its cells as doubles, then its run's file and
   * offset.
   */
  static Iterator<Chunk> of(int partition, Iterator<Row> source) {
    return new Iterator<>() {
      private @Nullable Row ahead = source.hasNext() ? source.next() : null;

      @Override
      public boolean hasNext() {
        return ahead != null;
      }

      @Override
      public Chunk next() {
        Chunk chunk = new Chunk(requireNonNull(ahead), partition);
        while (ahead != null && chunk.take(ahead)) {
          ahead = source.hasNext() ? source.next() : null;
        }
        Arrays.setAll(chunk.columns, j -> Arrays.copyOf(chunk.columns[j], chunk.rows));
        return chunk;
      }
    };
  }

  Run run() {
    return new Run(file, offset, partition);
  }

  int rows() {
    return rows;
  }

  /** How many rows among these were left out for a cell that is missing or not finite. */
  long leftOut() {
    return leftOut;
  }

  RowBlock block(long firstRow) {
    return new RowBlock(firstRow, rows, columns, new double[0][]);
  }

  /** Takes a row, unless the chunk is full or the row begins another run. */
  private boolean take(Row row) {
    if (rows == columns[0].length
        || row.getLong(columns.length + 1) != offset
        || !row.getString(columns.length).equals(file)) {
      return false;
    }
    for (int j = 0; j < columns.length; j++) {
      if (row.isNullAt(j) || !Double.isFinite(row.getDouble(j))) {
        leftOut++;
        return true;
      }
      columns[j][rows] = row.getDouble(j);
    }
    rows++;
    return true;
  }
}
