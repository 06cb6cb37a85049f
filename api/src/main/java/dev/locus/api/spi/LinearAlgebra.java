package dev.locus.api.spi;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import java.util.List;
import java.util.Optional;

/**
 * A backend for dense linear algebra in double precision.
 *
 * <p>Every operation takes real and complex matrices with finite entries, empty ones included, and
 * gives real results for real input unless it says otherwise. A shape that does not fit is an
 * {@link IllegalArgumentException}; an iteration that fails is a {@link NoAnswerException}.
 */
public interface LinearAlgebra {
  /** The name under which it is registered. */
  String name();

  /** The product AB. */
  Matrix multiply(Matrix a, Matrix b);

  /**
   * The X with AX = B, for a square A, by elimination with partial pivoting.
   *
   * @throws NoAnswerException if a pivot is zero or X is not finite
   */
  Matrix solve(Matrix a, Matrix b);

  /** The upper triangular R with A = RᴴR, or empty if the Hermitian A is not positive definite. */
  Optional<Matrix> cholesky(Matrix a);

  /** The thin QR decomposition. */
  Qr qr(Matrix a);

  /** The thin singular value decomposition. */
  Svd svd(Matrix a);

  /** The eigenvalues and eigenvectors of a Hermitian matrix. */
  HermitianEigen hermitianEigen(Matrix a);

  /** The real Schur form of a real matrix, or the complex one of a complex matrix. */
  Schur schur(Matrix a);

  /** The eigenvalues and right eigenvectors of a square matrix. */
  Eigen eigen(Matrix a);

  /**
   * The X of least norm among those that minimise ‖AX − B‖. Singular values at the rounding level
   * of the largest count as zero.
   */
  default Matrix leastSquares(Matrix a, Matrix b) {
    Svd svd = svd(a);
    List<Double> sigma = svd.values();
    double cut = sigma.isEmpty() ? 0 : sigma.get(0) * Math.max(a.rows(), a.columns()) * 0x1p-52;
    Matrix projected = multiply(svd.u().adjoint(), b);
    return multiply(svd.v(), projected.scaleRows(i -> sigma.get(i) > cut ? 1 / sigma.get(i) : 0));
  }

  /**
   * A = QR for an m × n matrix, with k = min(m, n).
   *
   * @param q m × k, with orthonormal columns
   * @param r k × n, upper triangular
   */
  record Qr(Matrix q, Matrix r) {}

  /**
   * A = U diag(values) Vᴴ for an m × n matrix, with k = min(m, n).
   *
   * @param u m × k, with orthonormal columns
   * @param values the k singular values, largest first
   * @param v n × k, with orthonormal columns
   */
  record Svd(Matrix u, List<Double> values, Matrix v) {
    public Svd {
      values = List.copyOf(values);
    }
  }

  /**
   * A = V diag(values) Vᴴ.
   *
   * @param values smallest first
   * @param vectors the unitary V
   */
  record HermitianEigen(List<Double> values, Matrix vectors) {
    public HermitianEigen {
      values = List.copyOf(values);
    }
  }

  /**
   * A = UTUᴴ.
   *
   * @param u unitary
   * @param t upper triangular, except that a real one has a 2 × 2 block on its diagonal for each
   *     pair of complex eigenvalues, and for those only
   */
  record Schur(Matrix u, Matrix t) {}

  /**
   * AV = V diag(values).
   *
   * @param values in no particular order
   * @param vectors columns of norm 1; complex, whatever the input
   */
  record Eigen(List<Complex> values, Matrix vectors) {
    public Eigen {
      values = List.copyOf(values);
    }
  }
}
