package dev.locus.numeric.internal.rows;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.DesignMatrix;
import dev.locus.api.table.RowBlock;
import java.util.Arrays;

/**
 * The triangular factor of a tall matrix that arrives in pieces (sequential TSQR).
 *
 * <p>Each slab of rows B is absorbed by the Householder QR of R stacked on B. The reflection for
 * column j touches just row j of R and the slab. Reflections are formed a panel at a time, and
 * applied together to two columns at a time, so that the kernel does more arithmetic than loading.
 */
public final class TallQr {
  private static final int PANEL = ColumnKernel.PANEL;

  /** A panel and a pair of columns of this height fit the first-level cache. */
  private static final int SLAB_ROWS = 512;

  /** Squares of smaller entries may underflow, and of larger ones overflow. */
  private static final double SAFE_SQUARE = 1e280;

  private final int columns;
  private final ColumnKernel kernel;

  /** By row, padded with zero columns to a multiple of the panel's width. */
  private final double[][] r;

  /** By column, padded likewise. */
  private final double[][] slab;

  // Reflection p of the panel is I + weight[p] v vᵀ. Its v has head[p] in R and the slab's column
  // below; overlap[p][q] is the product of two of these v.
  private final double[] head = new double[PANEL];
  private final double[] weight = new double[PANEL];
  private final double[][] overlap = new double[PANEL][PANEL];
  private final double[] factors = new double[2 * PANEL];

  public TallQr(int columns, ColumnKernel kernel) {
    int padded = roundUp(columns, PANEL);
    this.columns = columns;
    this.kernel = kernel;
    this.r = new double[padded][padded];
    this.slab = new double[padded][SLAB_ROWS];
  }

  /** Adds the design matrix's rows for a block, calling {@code checkpoint} between slabs. */
  public void add(RowBlock block, DesignMatrix design, Runnable checkpoint) {
    for (int from = 0; from < block.rows(); from += SLAB_ROWS) {
      checkpoint.run();
      absorb(design.fill(block, from, Math.min(SLAB_ROWS, block.rows() - from), slab), 0);
    }
  }

  /** Adds all rows that another factor stands for. */
  public void merge(TallQr other) {
    for (int from = 0; from < columns; from += SLAB_ROWS) {
      int count = Math.min(SLAB_ROWS, columns - from);
      for (int j = from; j < columns; j++) {
        for (int i = 0; i < count; i++) {
          slab[j][i] = other.r[from + i][j];
        }
      }
      absorb(count, from);
    }
  }

  /** The factor of the rows so far. */
  public Matrix factor() {
    return Matrix.real(columns, columns, (i, j) -> r[i][j]);
  }

  private void absorb(int count, int firstColumn) {
    int rows = roundUp(count, ColumnKernel.ROW_MULTIPLE);
    for (int j = firstColumn; j < slab.length; j++) {
      Arrays.fill(slab[j], j < columns ? count : 0, rows, 0);
    }
    for (int panel = firstColumn; panel < slab.length; panel += PANEL) {
      for (int p = 0; p < PANEL; p++) {
        formReflection(panel, p, rows);
      }
      for (int pair = panel + PANEL; pair < columns; pair += 2) {
        kernel.panelDots(slab, panel, pair, rows, factors);
        toFactors(panel, pair, 0);
        toFactors(panel, pair + 1, PANEL);
        kernel.panelUpdate(slab, panel, pair, rows, factors);
      }
    }
  }

  /**
   * Forms the reflection that clears a column of the slab, and applies it to the rest of its panel.
   */
  private void formReflection(int panel, int p, int rows) {
    int j = panel + p;
    double[] v = slab[j];
    double top = r[j][j];
    double scale = 1;
    double below = kernel.dot(v, v, rows);
    if (!(below + top * top > 1 / SAFE_SQUARE && below + top * top < SAFE_SQUARE)) {
      scale = normalise(v, top, rows);
      top /= scale;
      below = kernel.dot(v, v, rows);
    }
    double norm = Math.copySign(Math.sqrt(top * top + below), top);
    head[p] = top + norm;
    weight[p] = norm == 0 ? 0 : -1 / (norm * head[p]);
    r[j][j] = -norm * scale;
    for (int q = 0; q < p; q++) {
      overlap[p][q] = kernel.dot(v, slab[panel + q], rows);
    }
    for (int k = j + 1; k < panel + PANEL; k++) {
      double factor = weight[p] * (head[p] * r[j][k] + kernel.dot(v, slab[k], rows));
      r[j][k] += factor * head[p];
      kernel.addMultiple(slab[k], factor, v, rows);
    }
  }

  /** Turns a column's products with the panel into the multiples to add, and updates R. */
  private void toFactors(int panel, int column, int offset) {
    for (int p = 0; p < PANEL; p++) {
      double[] row = r[panel + p];
      double product = head[p] * row[column] + factors[offset + p];
      for (int q = 0; q < p; q++) {
        product += overlap[p][q] * factors[offset + q];
      }
      factors[offset + p] = weight[p] * product;
      row[column] += factors[offset + p] * head[p];
    }
  }

  /** Divides a column by a power of two near its largest entry or the top one, and returns it. */
  private static double normalise(double[] v, double top, int rows) {
    double largest = Math.abs(top);
    for (int i = 0; i < rows; i++) {
      largest = Math.max(largest, Math.abs(v[i]));
    }
    double scale = Math.scalb(1.0, Math.getExponent(largest));
    for (int i = 0; i < rows && largest > 0; i++) {
      v[i] /= scale;
    }
    return scale;
  }

  private static int roundUp(int value, int multiple) {
    return (value + multiple - 1) / multiple * multiple;
  }
}
