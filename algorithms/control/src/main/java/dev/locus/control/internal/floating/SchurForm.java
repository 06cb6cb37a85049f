package dev.locus.control.internal.floating;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A = V T V⁻¹, where T is a real or complex Schur form and V is unitary but for a diagonal scaling
 * that balances A.
 *
 * @param basis V
 * @param inverse V⁻¹
 * @param uncertainty about how far rounding has moved a well-conditioned eigenvalue
 */
record SchurForm(Matrix basis, Matrix t, Matrix inverse, double uncertainty) {
  private static final int MAX_SWEEPS = 50;

  static SchurForm of(Matrix a, Numerics numerics) {
    int n = Numerics.finite(a).rows();
    if (isUpperTriangular(a)) {
      return new SchurForm(Matrix.identity(n), a, Matrix.identity(n), 0);
    } else if (isUpperTriangular(a.transpose())) {
      return of(a.adjoint(), numerics).adjoint();
    } else if (Numerics.isHermitian(a)) {
      LinearAlgebra.HermitianEigen eigen = numerics.backend().hermitianEigen(a);
      Matrix t = Matrix.identity(n).scaleRows(eigen.values()::get);
      return new SchurForm(
          eigen.vectors(), t, eigen.vectors().adjoint(), 4 * Numerics.EPSILON * t.norm());
    }
    double[] scale = balance(a);
    LinearAlgebra.Schur schur =
        numerics.backend().schur(a.scaleRows(i -> 1 / scale[i]).scaleColumns(j -> scale[j]));
    return new SchurForm(
        schur.u().scaleRows(i -> scale[i]),
        schur.t(),
        schur.u().adjoint().scaleColumns(j -> 1 / scale[j]),
        4 * Numerics.EPSILON * schur.t().norm());
  }

  int order() {
    return t.rows();
  }

  /** The form of Aᴴ. Reversing the basis turns the lower triangle Tᴴ into an upper one. */
  SchurForm adjoint() {
    int[] reversed = IntStream.range(0, order()).map(i -> order() - 1 - i).toArray();
    return new SchurForm(
        inverse.adjoint().selectColumns(reversed),
        t.selectColumns(reversed).adjoint().selectColumns(reversed),
        basis.selectColumns(reversed).adjoint(),
        uncertainty);
  }

  /** The form of −A. */
  SchurForm negate() {
    return new SchurForm(basis, t.times(-1), inverse, uncertainty);
  }

  List<Complex> eigenvalues() {
    List<Complex> values = new ArrayList<>();
    while (values.size() < order()) {
      int k = values.size();
      if (k + 1 < order() && t.re(k + 1, k) != 0) {
        values.add(blockEigenvalue(t, k));
        values.add(values.get(k).conjugate());
      } else {
        values.add(t.get(k, k));
      }
    }
    return values;
  }

  /** The complex form in which the {@code count} eigenvalues of least rank come first. */
  SchurForm withFirst(int count, ToDoubleFunction<Complex> rank, Context context) {
    Triangular triangular = new Triangular(t);
    Dense vectors = Dense.of(basis, true);
    Dense duals = Dense.of(inverse.adjoint(), true);
    triangular.enterColumns(vectors);
    triangular.enterColumns(duals);
    List<Complex> values = eigenvalues();
    List<Integer> chosen =
        IntStream.range(0, order())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> rank.applyAsDouble(values.get(k))))
            .limit(count)
            .sorted()
            .toList();
    for (int place = 0; place < count; place++) {
      context.checkpoint();
      for (int k = chosen.get(place) - 1; k >= place; k--) {
        Rotation rotation = triangular.swap(k);
        rotation.rotateColumns(vectors, order());
        rotation.rotateColumns(duals, order());
      }
    }
    return new SchurForm(
        vectors.toMatrix(), triangular.upper().toMatrix(), duals.toMatrix().adjoint(), uncertainty);
  }

  /** One eigenvalue of the real 2 × 2 block at k; the other is its conjugate. */
  static Complex blockEigenvalue(Matrix t, int k) {
    double half = t.re(k, k) / 2 - t.re(k + 1, k + 1) / 2;
    double coupling = Math.sqrt(Math.abs(t.re(k, k + 1))) * Math.sqrt(Math.abs(t.re(k + 1, k)));
    return new Complex(
        t.re(k + 1, k + 1) + half,
        Math.sqrt(Math.abs(coupling - half)) * Math.sqrt(Math.abs(coupling + half)));
  }

  private static boolean isUpperTriangular(Matrix a) {
    return IntStream.range(0, a.rows())
        .allMatch(j -> IntStream.range(j + 1, a.rows()).allMatch(i -> a.get(i, j).isZero()));
  }

  /** Parlett and Reinsch's powers of two, which bring each row's norm near its column's. */
  private static double[] balance(Matrix a) {
    int n = a.rows();
    double[] scale = new double[n];
    Arrays.fill(scale, 1);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MAX_SWEEPS; sweep++) {
      changed = false;
      for (int k = 0; k < n; k++) {
        double column = 0;
        double row = 0;
        for (int i = 0; i < n; i++) {
          double ratio = scale[k] / scale[i];
          column += (Math.abs(a.re(i, k)) + Math.abs(a.im(i, k))) * ratio;
          row += (Math.abs(a.re(k, i)) + Math.abs(a.im(k, i))) / ratio;
        }
        int exponent = (Math.getExponent(row) - Math.getExponent(column)) / 2;
        if (row > 0
            && column > 0
            && exponent != 0
            && Math.abs(Math.getExponent(scale[k]) + exponent) < 200) {
          scale[k] = Math.scalb(scale[k], exponent);
          changed = true;
        }
      }
    }
    return scale;
  }
}
