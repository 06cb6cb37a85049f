package dev.locus.api.table;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A table held in memory. */
final class MemoryTable implements LocalTable {
  private static final int BLOCK_ROWS = 8192;

  private final List<String> columns;
  private final long rows;
  private final boolean complex;
  private final List<RowBlock> blocks = new ArrayList<>();

  MemoryTable(List<String> columns, Matrix cells) {
    this.columns = List.copyOf(columns);
    this.rows = cells.rows();
    this.complex = cells.isComplex();
    if (columns.size() != cells.columns() || Set.copyOf(columns).size() != columns.size()) {
      throw new BadInputException(
          "a table of "
              + Numerals.count(cells.columns(), "column")
              + " needs as many distinct names, not "
              + columns);
    }
    for (int first = 0; first < cells.rows(); first += BLOCK_ROWS) {
      blocks.add(cut(cells, first, Math.min(BLOCK_ROWS, cells.rows() - first)));
    }
  }

  private RowBlock cut(Matrix cells, int first, int count) {
    double[][] re = new double[columns.size()][count];
    double[][] im = new double[complex ? columns.size() : 0][count];
    for (int j = 0; j < re.length; j++) {
      for (int i = 0; i < count; i++) {
        Complex cell = cells.get(first + i, j);
        if (!cell.isFinite()) {
          throw new BadInputException(
              "row "
                  + (first + i + 1)
                  + ", column '"
                  + columns.get(j)
                  + "': "
                  + cell
                  + " is not a finite number");
        }
        re[j][i] = cell.re();
        if (complex) {
          im[j][i] = cell.im();
        }
      }
    }
    return new RowBlock(first, count, re, im);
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
    return complex;
  }

  @Override
  public int blocks() {
    return blocks.size();
  }

  @Override
  public RowBlock block(int index) {
    return blocks.get(index);
  }
}
