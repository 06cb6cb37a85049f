package dev.locus.numeric.internal.spark;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.DesignMatrix;
import dev.locus.api.spi.RowEngine;
import dev.locus.api.spi.RowFold;
import dev.locus.api.table.RowBlock;
import dev.locus.api.table.Table;
import dev.locus.numeric.internal.rows.ColumnKernels;
import dev.locus.numeric.internal.rows.TallQr;
import dev.locus.spark.SparkTable;
import java.io.Serializable;
import java.util.Iterator;

/**
 * Makes each pass one Spark job. A factor is the tree-shaped QR of Demmel, Grigori, Hoemmen and
 * Langou ("Communication-optimal parallel and sequential QR and LU factorizations", 2012): only
 * triangles travel, never rows.
 */
public final class SparkRowEngine implements RowEngine {
  @Override
  public boolean accepts(Table table) {
    return table instanceof SparkTable;
  }

  @Override
  public Matrix factor(Table table, DesignMatrix design, Context context) {
    int n = design.columns();
    double[] packed =
        TreeReduction.run(
            (CachedTable) table,
            new Factoring(design, 2.0 * table.rows() * n * n),
            "factoring " + Numerals.count(n, "term"),
            context);
    return Matrix.real(n, n, (i, j) -> i <= j ? packed[start(j) + i] : 0);
  }

  @Override
  public <A extends Serializable> A fold(Table table, RowFold<A> fold, Context context) {
    return TreeReduction.run((CachedTable) table, new Folding<>(fold), "scanning rows", context);
  }

  /** Where a column begins in a triangle that is packed by columns. */
  private static int start(int column) {
    return (int) ((long) column * (column + 1) / 2);
  }

  private record Folding<A extends Serializable>(RowFold<A> fold) implements Summary<A> {
    @Override
    public A of(Iterator<RowBlock> blocks) {
      A partial = fold.start();
      while (blocks.hasNext()) {
        partial = fold.add(partial, blocks.next());
      }
      return partial;
    }

    @Override
    public A merge(Iterator<A> parts) {
      A whole = fold.start();
      while (parts.hasNext()) {
        whole = fold.merge(whole, parts.next());
      }
      return whole;
    }
  }

  private record Factoring(DesignMatrix design, double operations) implements Summary<double[]> {
    @Override
    public double[] of(Iterator<RowBlock> blocks) {
      TallQr qr = new TallQr(design.columns(), ColumnKernels.forWork(operations));
      blocks.forEachRemaining(block -> qr.add(block, design, () -> {}));
      return pack(qr.factor());
    }

    @Override
    public double[] merge(Iterator<double[]> parts) {
      int n = design.columns();
      TallQr qr = new TallQr(n, ColumnKernels.forWork(operations));
      parts.forEachRemaining(
          packed -> {
            double[][] columns = new double[n][n];
            for (int j = 0; j < n; j++) {
              System.arraycopy(packed, start(j), columns[j], 0, j + 1);
            }
            qr.add(new RowBlock(0, n, columns, new double[0][]), new Verbatim(n), () -> {});
          });
      return pack(qr.factor());
    }

    private static double[] pack(Matrix r) {
      double[] packed = new double[start(r.columns())];
      for (int j = 0; j < r.columns(); j++) {
        for (int i = 0; i <= j; i++) {
          packed[start(j) + i] = r.re(i, j);
        }
      }
      return packed;
    }
  }

  /** The design matrix that is the block itself. */
  private record Verbatim(int columns) implements DesignMatrix {
    @Override
    public int fill(RowBlock block, int from, int count, double[][] out) {
      for (int j = 0; j < columns; j++) {
        System.arraycopy(block.re(j), from, out[j], 0, count);
      }
      return count;
    }
  }
}
