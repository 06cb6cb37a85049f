package dev.locus.numeric.internal.simd;

import dev.locus.numeric.internal.rows.ColumnKernel;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of the tall QR on the widest vectors of the processor. The panel loops are unrolled by
 * hand: only vectors in local variables stay in registers, and their tile of 4 × 2 fits the 16
 * registers of AVX2.
 */
public final class VectorKernel implements ColumnKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /**
   * Fails where the fused multiply-add would be emulated, which is far slower than scalar loops.
   */
  public VectorKernel() {
    boolean fused = LANES >= 4 || "aarch64".equals(System.getProperty("os.arch"));
    if (!fused || ROW_MULTIPLE % (2 * LANES) != 0) {
      throw new UnsupportedOperationException("no suitable vector instructions: " + SPECIES);
    }
  }

  @Override
  public double dot(double[] x, double[] y, int rows) {
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = even;
    for (int i = 0; i < rows; i += 2 * LANES) {
      even = load(x, i).fma(load(y, i), even);
      odd = load(x, i + LANES).fma(load(y, i + LANES), odd);
    }
    return even.add(odd).reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void addMultiple(double[] y, double factor, double[] x, int rows) {
    DoubleVector multiple = DoubleVector.broadcast(SPECIES, factor);
    for (int i = 0; i < rows; i += LANES) {
      load(x, i).fma(multiple, load(y, i)).intoArray(y, i);
    }
  }

  @Override
  public void panelDots(double[][] columns, int panel, int pair, int rows, double[] out) {
    double[] v0 = columns[panel];
    double[] v1 = columns[panel + 1];
    double[] v2 = columns[panel + 2];
    double[] v3 = columns[panel + 3];
    double[] a = columns[pair];
    double[] b = columns[pair + 1];
    DoubleVector a0 = DoubleVector.zero(SPECIES);
    DoubleVector a1 = DoubleVector.zero(SPECIES);
    DoubleVector a2 = DoubleVector.zero(SPECIES);
    DoubleVector a3 = DoubleVector.zero(SPECIES);
    DoubleVector b0 = DoubleVector.zero(SPECIES);
    DoubleVector b1 = DoubleVector.zero(SPECIES);
    DoubleVector b2 = DoubleVector.zero(SPECIES);
    DoubleVector b3 = DoubleVector.zero(SPECIES);
    for (int i = 0; i < rows; i += LANES) {
      DoubleVector x = load(a, i);
      DoubleVector y = load(b, i);
      DoubleVector v = load(v0, i);
      a0 = v.fma(x, a0);
      b0 = v.fma(y, b0);
      v = load(v1, i);
      a1 = v.fma(x, a1);
      b1 = v.fma(y, b1);
      v = load(v2, i);
      a2 = v.fma(x, a2);
      b2 = v.fma(y, b2);
      v = load(v3, i);
      a3 = v.fma(x, a3);
      b3 = v.fma(y, b3);
    }
    out[0] = a0.reduceLanes(VectorOperators.ADD);
    out[1] = a1.reduceLanes(VectorOperators.ADD);
    out[2] = a2.reduceLanes(VectorOperators.ADD);
    out[3] = a3.reduceLanes(VectorOperators.ADD);
    out[4] = b0.reduceLanes(VectorOperators.ADD);
    out[5] = b1.reduceLanes(VectorOperators.ADD);
    out[6] = b2.reduceLanes(VectorOperators.ADD);
    out[7] = b3.reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void panelUpdate(double[][] columns, int panel, int pair, int rows, double[] factors) {
    double[] v0 = columns[panel];
    double[] v1 = columns[panel + 1];
    double[] v2 = columns[panel + 2];
    double[] v3 = columns[panel + 3];
    double[] a = columns[pair];
    double[] b = columns[pair + 1];
    DoubleVector a0 = DoubleVector.broadcast(SPECIES, factors[0]);
    DoubleVector a1 = DoubleVector.broadcast(SPECIES, factors[1]);
    DoubleVector a2 = DoubleVector.broadcast(SPECIES, factors[2]);
    DoubleVector a3 = DoubleVector.broadcast(SPECIES, factors[3]);
    DoubleVector b0 = DoubleVector.broadcast(SPECIES, factors[4]);
    DoubleVector b1 = DoubleVector.broadcast(SPECIES, factors[5]);
    DoubleVector b2 = DoubleVector.broadcast(SPECIES, factors[6]);
    DoubleVector b3 = DoubleVector.broadcast(SPECIES, factors[7]);
    for (int i = 0; i < rows; i += LANES) {
      DoubleVector x0 = load(v0, i);
      DoubleVector x1 = load(v1, i);
      DoubleVector x2 = load(v2, i);
      DoubleVector x3 = load(v3, i);
      x3.fma(a3, x2.fma(a2, x1.fma(a1, x0.fma(a0, load(a, i))))).intoArray(a, i);
      x3.fma(b3, x2.fma(b2, x1.fma(b1, x0.fma(b0, load(b, i))))).intoArray(b, i);
    }
  }

  private static DoubleVector load(double[] column, int index) {
    return DoubleVector.fromArray(SPECIES, column, index);
  }
}
