package dev.locus.spark;

import dev.locus.api.BadInputException;
import dev.locus.api.table.Table;
import dev.locus.numeric.internal.spark.SparkSource;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;

/**
 * The numeric columns of a Spark data set. Creating one reads the data once and caches it on the
 * executors, at 8 bytes a cell; rows with a missing cell are left out and counted in the {@link
 * #notes}.
 */
public interface SparkTable extends Table, AutoCloseable {
  /** The numeric columns of a data set, with its rows in the order of its partitions. */
  static SparkTable of(Dataset<?> data) {
    return SparkSource.of(data).table(List.of(), List.of());
  }

  /**
   * Reads Parquet or CSV: a file, a directory or a pattern, on any file system that Spark knows.
   * The rows keep their order, with files in the order of their names.
   *
   * @param columns the columns to use; all numeric ones if there are none
   * @param required columns to add if they are not among those, such as the target of a fit
   */
  static SparkTable read(
      SparkSession session, String path, List<String> columns, List<String> required) {
    try {
      return SparkSource.read(session, path).table(columns, required);
    } catch (BadInputException e) {
      throw e.at(path);
    }
  }

  /** Reads all numeric columns. */
  static SparkTable read(SparkSession session, String path) {
    return read(session, path, List.of(), List.of());
  }

  /** Frees the executors' cache. */
  @Override
  void close();
}
