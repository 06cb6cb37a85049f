package dev.locus.numeric.internal.portable;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The general eigenproblem: balance, take the Schur form, substitute backwards. */
final class Eigenvectors {
  private Eigenvectors() {}

  static LinearAlgebra.Eigen of(Matrix a, LinearAlgebra backend) {
    double[] balance = balance(a);
    LinearAlgebra.Schur given =
        backend.schur(a.scaleRows(i -> 1 / balance[i]).scaleColumns(j -> balance[j]));
    LinearAlgebra.Schur schur =
        ComplexSchur.triangularise(new Columns(given.u()), new Columns(given.t()));
    Matrix t = schur.t();
    return new LinearAlgebra.Eigen(
        IntStream.range(0, t.rows()).mapToObj(i -> t.get(i, i)).toList(),
        backend.multiply(schur.u(), ofTriangular(t)).scaleRows(i -> balance[i]));
  }

  private static Matrix ofTriangular(Matrix triangular) {
    Columns t = new Columns(triangular);
    Columns x = new Columns(Matrix.identity(t.rows));
    double floor = Math.max(1e-100 * triangular.maxAbs(), Double.MIN_NORMAL);
    for (int j = 0; j < t.rows; j++) {
      double smallest = Math.max(0x1p-52 * t.get(j, j).abs(), floor);
      x.add(j, Complex.ONE, t, j, 0, j);
      for (int k = j - 1; k >= 0; k--) {
        Complex gap = t.get(j, j).minus(t.get(k, k));
        x.set(k, j, x.get(k, j).dividedBy(gap.abs() < smallest ? Complex.of(smallest) : gap));
        double size = x.get(k, j).abs();
        if (size > 1e20) {
          // Near a multiple eigenvalue the entries grow geometrically.
          for (int i = 0; i <= j; i++) {
            x.set(i, j, x.get(i, j).times(1 / size));
          }
        }
        x.add(j, x.get(k, j), t, k, 0, k);
      }
    }
    return x.toMatrix(true);
  }

  /**
   * Powers of two D such that each row of D⁻¹AD is about as long as its column. The diagonal
   * counts, as James, Langou and Lowery advise, so that balancing does not spoil the eigenvectors.
   */
  private static double[] balance(Matrix a) {
    int n = a.rows();
    double[] d = new double[n];
    Arrays.fill(d, 1);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < 100; sweep++) {
      changed = false;
      for (int i = 0; i < n; i++) {
        double column = 0;
        double row = 0;
        for (int k = 0; k < n; k++) {
          column += a.get(k, i).abs() * d[i] / d[k];
          row += a.get(i, k).abs() * d[k] / d[i];
        }
        double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 2);
        if (row > 0 && column > 0 && column * factor + row / factor < 0.7 * (column + row)) {
          d[i] *= factor;
          changed = true;
        }
      }
    }
    return d;
  }
}
