package org.example.locus;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import java.util.Optional;

/**
 * A backend that refines the solutions of real linear systems, with residuals in twice the working
 * precision. It leaves all else to another backend.
 */
record RefinedBackend(LinearAlgebra base) implements LinearAlgebra {
  static final String NAME = "refined";
  private static final int STEPS = 3;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Matrix solve(Matrix a, Matrix b) {
    Matrix x = base.solve(a, b);
    for (int step = 0; step < STEPS && !x.isComplex(); step++) {
      x = x.plus(base.solve(a, residual(a, x, b)));
    }
    return x;
  }

  /** B − AX, with the rounding error of each product and sum added back at the end. */
  private static Matrix residual(Matrix a, Matrix x, Matrix b) {
    return Matrix.real(
        b.rows(),
        b.columns(),
        (i, j) -> {
          double sum = b.re(i, j);
          double lost = 0;
          for (int k = 0; k < a.columns(); k++) {
            double product = -a.re(i, k) * x.re(k, j);
            double next = sum + product;
            double added = next - sum;
            lost += Math.fma(-a.re(i, k), x.re(k, j), -product);
            lost += (sum - (next - added)) + (product - added);
            sum = next;
          }
          return sum + lost;
        });
  }

  @Override
  public Matrix multiply(Matrix a, Matrix b) {
    return base.multiply(a, b);
  }

  @Override
  public Optional<Matrix> cholesky(Matrix a) {
    return base.cholesky(a);
  }

  @Override
  public Qr qr(Matrix a) {
    return base.qr(a);
  }

  @Override
  public Svd svd(Matrix a) {
    return base.svd(a);
  }

  @Override
  public HermitianEigen hermitianEigen(Matrix a) {
    return base.hermitianEigen(a);
  }

  @Override
  public Schur schur(Matrix a) {
    return base.schur(a);
  }

  @Override
  public Eigen eigen(Matrix a) {
    return base.eigen(a);
  }
}
