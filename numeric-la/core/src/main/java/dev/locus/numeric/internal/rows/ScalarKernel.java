package dev.locus.numeric.internal.rows;

/** The loops as they are defined: the twin of the vector kernel, and the one for small jobs. */
public final class ScalarKernel implements ColumnKernel {
  @Override
  public double dot(double[] x, double[] y, int rows) {
    // Four sums, because one would wait for each addition in turn.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = 0; i < rows; i += 4) {
      s0 += x[i] * y[i];
      s1 += x[i + 1] * y[i + 1];
      s2 += x[i + 2] * y[i + 2];
      s3 += x[i + 3] * y[i + 3];
    }
    return (s0 + s1) + (s2 + s3);
  }

  @Override
  public void addMultiple(double[] y, double factor, double[] x, int rows) {
    for (int i = 0; i < rows; i++) {
      y[i] += factor * x[i];
    }
  }

  @Override
  public void panelDots(double[][] columns, int panel, int pair, int rows, double[] out) {
    for (int k = 0; k < 2 * PANEL; k++) {
      out[k] = dot(columns[panel + k % PANEL], columns[pair + k / PANEL], rows);
    }
  }

  @Override
  public void panelUpdate(double[][] columns, int panel, int pair, int rows, double[] factors) {
    for (int k = 0; k < 2 * PANEL; k++) {
      addMultiple(columns[pair + k / PANEL], factors[k], columns[panel + k % PANEL], rows);
    }
  }
}
