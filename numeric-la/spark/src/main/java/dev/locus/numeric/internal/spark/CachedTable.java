package dev.locus.numeric.internal.spark;

import dev.locus.api.LocusException;
import dev.locus.api.internal.Numerals;
import dev.locus.spark.SparkTable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;

/**
 * A table whose chunks the executors hold, and whose driver knows where each run of rows belongs.
 */
final class CachedTable implements SparkTable {
  private final List<String> columns;
  private final List<String> notes;
  private final JavaRDD<Chunk> chunks;
  private final Map<Chunk.Run, Place> places = new HashMap<>();
  private long rows;

  /**
   * A run's place in the table.
   *
   * @param rank how many runs come before it; empty ones do not count
   * @param firstRow how many rows come before it
   * @param rows how many it has
   */
  record Place(int rank, long firstRow, long rows) implements Serializable {}

  /** A run's rows, and those left out. A plain class, which Kryo can write too. */
  private static final class Count implements Serializable {
    final String file;
    final long offset;
    final int partition;
    long rows;
    long leftOut;

    Count(Chunk.Run run) {
      file = run.file();
      offset = run.offset();
      partition = run.partition();
    }

    Chunk.Run run() {
      return new Chunk.Run(file, offset, partition);
    }
  }

  /** Reads, caches and counts rows in the form that {@link Chunk#of} takes. */
  CachedTable(List<String> columns, Dataset<Row> cells, List<String> earlierNotes) {
    this.columns = List.copyOf(columns);
    this.chunks =
        cells
            .toJavaRDD()
            .mapPartitionsWithIndex(Chunk::of, false)
            .persist(StorageLevel.MEMORY_AND_DISK());
    List<Count> counts = new ArrayList<>();
    try {
      counts.addAll(Jobs.await(chunks.mapPartitions(CachedTable::count).collectAsync(), () -> {}));
    } catch (LocusException e) {
      chunks.unpersist(false);
      throw e;
    }
    counts.sort(Comparator.comparing(Count::run, Chunk.Run.ORDER));
    for (Count count : counts) {
      if (count.rows > 0) {
        places.put(count.run(), new Place(places.size(), rows, count.rows));
        rows += count.rows;
      }
    }
    long leftOut = counts.stream().mapToLong(count -> count.leftOut).sum();
    this.notes =
        leftOut == 0
            ? List.copyOf(earlierNotes)
            : Stream.concat(
                    earlierNotes.stream(),
                    Stream.of(
                        "Left out "
                            + Numerals.count(leftOut, "row")
                            + " with a cell that is missing or no finite number."))
                .toList();
  }

  JavaRDD<Chunk> chunks() {
    return chunks;
  }

  Map<Chunk.Run, Place> places() {
    return places;
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public long rows() {
    return rows;
  }

  @Override
  public boolean isComplex() {
    return false;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public void close() {
    chunks.unpersist(false);
  }

  private static Iterator<Count> count(Iterator<Chunk> chunks) {
    Map<Chunk.Run, Count> counts = new HashMap<>();
    chunks.forEachRemaining(
        chunk -> {
          Count count = counts.computeIfAbsent(chunk.run(), Count::new);
          count.rows += chunk.rows();
          count.leftOut += chunk.leftOut();
        });
    return counts.values().iterator();
  }
}
