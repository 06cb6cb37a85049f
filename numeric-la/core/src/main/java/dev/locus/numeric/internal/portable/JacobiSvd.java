package dev.locus.numeric.internal.portable;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Hestenes's one-sided Jacobi method: rotate pairs of columns until all are orthogonal. */
final class JacobiSvd {
  private static final int MAX_SWEEPS = 60;

  /** Columns whose squared length is below this have nothing left but rounding errors. */
  private static final double NEGLIGIBLE = 1e-200;

  private JacobiSvd() {}

  static LinearAlgebra.Svd of(Matrix a) {
    int n = a.columns();
    Columns w = new Columns(a);
    Columns v = new Columns(Matrix.identity(n));
    int sweeps = 0;
    while (sweep(w, v)) {
      if (++sweeps > MAX_SWEEPS) {
        throw PortableBackend.notConverged("SVD", a.rows(), n);
      }
    }
    double[] lengths =
        IntStream.range(0, n).mapToDouble(j -> w.dot(j, w, j, 0, w.rows).re()).toArray();
    int[] order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -lengths[j]))
            .mapToInt(Integer::intValue)
            .toArray();
    // The columns are orthogonal, so R is diagonal; the QR also completes U where they vanish.
    LinearAlgebra.Qr qr = Householder.qr(w.toMatrix(a.isComplex()).selectColumns(order));
    Matrix u =
        Matrix.complex(a.rows(), n, (i, j) -> qr.q().get(i, j).times(qr.r().get(j, j).phase()));
    return new LinearAlgebra.Svd(
        a.isComplex() ? u : u.realPart(),
        IntStream.range(0, n).mapToObj(j -> qr.r().get(j, j).abs()).toList(),
        v.toMatrix(a.isComplex()).selectColumns(order));
  }

  private static boolean sweep(Columns w, Columns v) {
    double tolerance = 0x1p-51 * Math.sqrt(w.rows);
    boolean rotated = false;
    for (int p = 0; p < w.count; p++) {
      for (int q = p + 1; q < w.count; q++) {
        double pp = w.dot(p, w, p, 0, w.rows).re();
        double qq = w.dot(q, w, q, 0, w.rows).re();
        Complex pq = w.dot(p, w, q, 0, w.rows);
        if (Math.min(pp, qq) > NEGLIGIBLE && pq.abs() > tolerance * Math.sqrt(pp) * Math.sqrt(qq)) {
          double cotangent = (pp - qq) / (2 * pq.abs());
          double tangent =
              Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
          double c = 1 / Math.sqrt(1 + tangent * tangent);
          Complex s = pq.phase().times(c * tangent);
          w.rotateColumns(p, q, c, s, w.rows);
          v.rotateColumns(p, q, c, s, v.rows);
          rotated = true;
        }
      }
    }
    return rotated;
  }
}
