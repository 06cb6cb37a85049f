package dev.locus.api.table;

import dev.locus.api.math.Complex;

/**
 * Consecutive rows of a table, stored by column. For speed the arrays are shared, not copied:
 * nobody may change them.
 */
public final class RowBlock {
  private final long firstRow;
  private final int rows;
  private final double[][] re;
  private final double[][] im;

  /**
   * Wraps the arrays, each of which has at least {@code rows} entries.
   *
   * @param firstRow the index of the first row within the table, counted from 0
   * @param re the real parts, one array per column
   * @param im the imaginary parts; no arrays for a real table
   */
  public RowBlock(long firstRow, int rows, double[][] re, double[][] im) {
    this.firstRow = firstRow;
    this.rows = rows;
    this.re = re;
    this.im = im;
  }

  public long firstRow() {
    return firstRow;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return re.length;
  }

  public boolean isComplex() {
    return im.length > 0;
  }

  /** The real parts of a column. */
  public double[] re(int column) {
    return re[column];
  }

  /** The imaginary parts of a column of a complex block. */
  public double[] im(int column) {
    return im[column];
  }

  public Complex get(int row, int column) {
    return new Complex(re[column][row], isComplex() ? im[column][row] : 0);
  }
}
