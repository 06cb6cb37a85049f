package dev.locus.numeric.internal.rows;

/**
 * The loops of {@link TallQr}, over the first {@code rows} entries of columns. That count is always
 * a multiple of {@link #ROW_MULTIPLE}.
 */
public interface ColumnKernel {
  /** A multiple of twice the number of lanes in any vector used. */
  int ROW_MULTIPLE = 16;

  /** The number of reflections that are applied together. */
  int PANEL = 4;

  double dot(double[] x, double[] y, int rows);

  /** y += factor · x. */
  void addMultiple(double[] y, double factor, double[] x, int rows);

  /**
   * The products of the {@link #PANEL} columns from {@code panel} on with two others: {@code
   * out[p]} with column {@code pair}, and {@code out[PANEL + p]} with the next.
   */
  void panelDots(double[][] columns, int panel, int pair, int rows, double[] out);

  /**
   * Adds to two columns the panel's columns times {@code factors}, laid out as in {@link
   * #panelDots}.
   */
  void panelUpdate(double[][] columns, int panel, int pair, int rows, double[] factors);
}
