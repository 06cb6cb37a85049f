package dev.locus.numeric.internal.spark;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.RowEngine;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.RowBlock;
import dev.locus.api.table.Table;
import dev.locus.spark.SparkTable;
import dev.locus.testkit.RowEngineContract;

class SparkRowEngineTest extends RowEngineContract {
  @Override
  protected RowEngine engine() {
    return new SparkRowEngine();
  }

  /** An empty partition, one with nearly all rows, and one with the rest. */
  @Override
  protected Table prepare(LocalTable table) {
    int rows = (int) table.rows();
    double[][] columns = new double[table.columns().size()][rows];
    for (int index = 0; index < table.blocks(); index++) {
      RowBlock block = table.block(index);
      for (int j = 0; j < columns.length; j++) {
        System.arraycopy(block.re(j), 0, columns[j], (int) block.firstRow(), block.rows());
      }
    }
    return SparkTable.of(
        Cluster.partitioned(
            table.columns(),
            Matrix.real(rows, columns.length, (i, j) -> columns[j][i]),
            0,
            rows * 9 / 10,
            rows));
  }
}
