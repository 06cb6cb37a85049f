package dev.locus.numeric.internal.rows;

import dev.locus.api.internal.InOrder;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.DesignMatrix;
import dev.locus.api.spi.RowEngine;
import dev.locus.api.spi.RowFold;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.RowBlock;
import dev.locus.api.table.Table;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Streams a {@link LocalTable} through all cores. The table alone decides how it is cut into parts,
 * and they merge in order, so the number of threads does not change a single bit of a result.
 */
public final class LocalRowEngine implements RowEngine {
  private static final int MAX_PARTS = 256;
  private static final int MIN_PART_ROWS = 2048;

  /** Keeps a merge, which costs as much as one row per column, a small share of a part's work. */
  private static final int ROWS_PER_COLUMN = 32;

  @Override
  public boolean accepts(Table table) {
    return table instanceof LocalTable;
  }

  @Override
  public Matrix factor(Table table, DesignMatrix design, Context context) {
    int columns = design.columns();
    ColumnKernel kernel = ColumnKernels.forWork(2.0 * table.rows() * columns * columns);
    TallQr whole = new TallQr(columns, kernel);
    InOrder<TallQr> merger = new InOrder<>(whole::merge);
    Pass pass =
        new Pass(
            (LocalTable) table,
            Math.max(MIN_PART_ROWS, ROWS_PER_COLUMN * columns),
            "factoring " + Numerals.count(columns, "term"),
            context);
    context.parallel(
        pass.parts,
        part -> {
          TallQr partial = new TallQr(columns, kernel);
          pass.read(part, block -> partial.add(block, design, context::checkpoint));
          merger.put(part, partial);
        });
    return whole.factor();
  }

  @Override
  public <A extends Serializable> A fold(Table table, RowFold<A> fold, Context context) {
    List<A> whole = new ArrayList<>(List.of(fold.start()));
    InOrder<A> merger = new InOrder<>(later -> whole.set(0, fold.merge(whole.get(0), later)));
    Pass pass = new Pass((LocalTable) table, MIN_PART_ROWS, "scanning rows", context);
    context.parallel(
        pass.parts,
        part -> {
          List<A> partial = new ArrayList<>(List.of(fold.start()));
          pass.read(part, block -> partial.set(0, fold.add(partial.get(0), block)));
          merger.put(part, partial.get(0));
        });
    return whole.get(0);
  }

  /** One reading of the table, in parts of consecutive blocks. */
  private static final class Pass {
    final int parts;
    private final LocalTable table;
    private final String stage;
    private final Context context;
    private final AtomicLong done = new AtomicLong();

    Pass(LocalTable table, int minRows, String stage, Context context) {
      this.table = table;
      this.stage = stage;
      this.context = context;
      this.parts =
          (int) Math.max(1, Math.min(table.rows() / minRows, Math.min(table.blocks(), MAX_PARTS)));
    }

    void read(int part, Consumer<RowBlock> sink) {
      for (int index = firstBlock(part); index < firstBlock(part + 1); index++) {
        context.checkpoint();
        RowBlock block = table.block(index);
        sink.accept(block);
        context.settings().progress().report(stage, done.addAndGet(block.rows()), table.rows());
      }
    }

    private int firstBlock(int part) {
      return (int) ((long) table.blocks() * part / parts);
    }
  }
}
