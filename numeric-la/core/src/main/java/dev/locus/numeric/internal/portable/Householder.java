package dev.locus.numeric.internal.portable;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** A reflection I − 2vvᴴ that clears a column below one row, and the reductions made of them. */
final class Householder {
  private final Columns v;
  private final int from;

  /** Clears the column below row {@code from}, and keeps the reflection that did it. */
  private Householder(Columns a, int column, int from) {
    this.from = from;
    Matrix x = Matrix.complex(a.rows, 1, (i, j) -> i < from ? Complex.ZERO : a.get(i, column));
    double norm = x.norm();
    if (norm < Double.MIN_NORMAL || x.block(from + 1, 0, a.rows - from - 1, 1).maxAbs() == 0) {
      v = new Columns(Matrix.zero(a.rows, 1));
    } else {
      Complex head = x.get(from, 0);
      double length = Math.sqrt(2 * (1 + head.abs() / norm));
      v = new Columns(x.times(1 / norm / length));
      v.set(from, 0, head.phase().times(length / 2));
      a.set(from, column, head.phase().times(-norm));
    }
    Arrays.fill(a.re[column], from + 1, a.rows, 0);
    Arrays.fill(a.im[column], from + 1, a.rows, 0);
  }

  static LinearAlgebra.Qr qr(Matrix a) {
    int size = Math.min(a.rows(), a.columns());
    Columns r = new Columns(a);
    Deque<Householder> reflections = new ArrayDeque<>();
    for (int k = 0; k < size; k++) {
      Householder reflection = new Householder(r, k, k);
      reflection.applyFromLeft(r, k + 1);
      reflections.push(reflection);
    }
    return new LinearAlgebra.Qr(
        product(reflections, a.rows(), size).toMatrix(a.isComplex()),
        r.toMatrix(a.isComplex()).block(0, 0, size, a.columns()));
  }

  /** Overwrites A with the Hessenberg matrix UᴴAU, and returns U. */
  static Columns hessenberg(Columns a) {
    Deque<Householder> reflections = new ArrayDeque<>();
    for (int k = 0; k + 2 < a.rows; k++) {
      Householder reflection = new Householder(a, k, k + 1);
      reflection.applyFromLeft(a, k + 1);
      reflection.applyFromRight(a);
      reflections.push(reflection);
    }
    return product(reflections, a.rows, a.rows);
  }

  private static Columns product(Deque<Householder> lastFirst, int rows, int columns) {
    Columns q = new Columns(Matrix.real(rows, columns, (i, j) -> i == j ? 1 : 0));
    lastFirst.forEach(reflection -> reflection.applyFromLeft(q, reflection.from));
    return q;
  }

  private void applyFromLeft(Columns a, int firstColumn) {
    for (int j = firstColumn; j < a.count; j++) {
      a.add(j, v.dot(0, a, j, from, a.rows).times(-2), v, 0, from, a.rows);
    }
  }

  private void applyFromRight(Columns a) {
    Columns image = new Columns(Matrix.zero(a.rows, 1));
    for (int j = from; j < a.count; j++) {
      image.add(0, v.get(j, 0), a, j, 0, a.rows);
    }
    for (int j = from; j < a.count; j++) {
      a.add(j, v.get(j, 0).conjugate().times(-2), image, 0, 0, a.rows);
    }
  }
}
