package dev.locus.numeric.internal.openblas;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import java.util.Arrays;

/** LAPACK's storage: column by column, with the two parts of a complex entry side by side. */
enum Packing {
  REAL,
  COMPLEX;

  static Packing of(Matrix a) {
    return a.isComplex() ? COMPLEX : REAL;
  }

  double[] allocate(int rows, int columns) {
    return new double[(this == COMPLEX ? 2 : 1) * rows * columns];
  }

  double[] pack(Matrix a) {
    double[] re = a.realEntries();
    if (this == REAL) {
      return re;
    }
    double[] im = a.imaginaryEntries();
    double[] packed = new double[2 * re.length];
    Arrays.setAll(packed, k -> k % 2 == 0 ? re[k / 2] : im[k / 2]);
    return packed;
  }

  /** The first columns of packed storage with this many rows. */
  Matrix unpack(int rows, int columns, double[] packed) {
    return this == REAL
        ? Matrix.real(rows, columns, (i, j) -> packed[i + j * rows])
        : Matrix.complex(
            rows,
            columns,
            (i, j) -> new Complex(packed[2 * (i + j * rows)], packed[2 * (i + j * rows) + 1]));
  }

  /** The thin triangular factor that a factorisation left on and above the diagonal. */
  Matrix upperTriangle(int rows, int columns, double[] packed) {
    Matrix all = unpack(rows, columns, packed);
    Matrix upper =
        Matrix.complex(
            Math.min(rows, columns), columns, (i, j) -> i <= j ? all.get(i, j) : Complex.ZERO);
    return this == REAL ? upper.realPart() : upper;
  }
}
