package dev.locus.numeric.internal.portable;

import dev.locus.api.math.Matrix;
import java.util.Optional;

/** Gaussian elimination and its Hermitian form, Cholesky's. */
final class Elimination {
  private Elimination() {}

  static Optional<Matrix> solve(Matrix a, Matrix b) {
    int n = a.rows();
    Columns lu = new Columns(a);
    Columns x = new Columns(b);
    for (int k = 0; k < n; k++) {
      int pivot = k;
      for (int i = k + 1; i < n; i++) {
        pivot = lu.get(i, k).abs() > lu.get(pivot, k).abs() ? i : pivot;
      }
      if (lu.get(pivot, k).isZero()) {
        return Optional.empty();
      }
      lu.swapRows(k, pivot);
      x.swapRows(k, pivot);
      for (int j = k + 1; j < n; j++) {
        lu.add(j, lu.get(k, j).dividedBy(lu.get(k, k)).negate(), lu, k, k + 1, n);
      }
      for (int j = 0; j < x.count; j++) {
        x.add(j, x.get(k, j).dividedBy(lu.get(k, k)).negate(), lu, k, k + 1, n);
      }
    }
    for (int j = 0; j < x.count; j++) {
      for (int k = n - 1; k >= 0; k--) {
        x.set(k, j, x.get(k, j).dividedBy(lu.get(k, k)));
        x.add(j, x.get(k, j).negate(), lu, k, 0, k);
      }
    }
    return Optional.of(x.toMatrix(a.isComplex()));
  }

  static Optional<Matrix> cholesky(Matrix a) {
    Columns r = new Columns(Matrix.zero(a.rows(), a.rows()));
    for (int j = 0; j < r.count; j++) {
      for (int i = 0; i < j; i++) {
        r.set(i, j, a.get(i, j).minus(r.dot(i, r, j, 0, i)).times(1 / r.re[i][i]));
      }
      double pivot = a.re(j, j) - r.dot(j, r, j, 0, j).re();
      if (!(pivot > 0)) {
        return Optional.empty();
      }
      r.re[j][j] = Math.sqrt(pivot);
    }
    return Optional.of(r.toMatrix(a.isComplex()));
  }
}
