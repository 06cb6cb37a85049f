package dev.locus.numeric.internal.portable;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The base of the backends. It checks shapes, answers for empty matrices and scales by a power of
 * two against overflow. Then it calls a {@code compute} method, which a backend overrides where its
 * library has the operation.
 */
public class PortableBackend implements LinearAlgebra {
  @Override
  public String name() {
    return "portable";
  }

  @Override
  public final Matrix multiply(Matrix a, Matrix b) {
    require(a.columns() == b.rows(), a, "cannot multiply one of " + b.rows() + " rows");
    if (a.isEmpty() || b.isEmpty()) {
      return like(Matrix.zero(a.rows(), b.columns()), a.isComplex() || b.isComplex());
    }
    if (!a.isComplex() && !b.isComplex()) {
      return computeRealProduct(a, b);
    }
    Matrix re =
        computeRealProduct(a.realPart(), b.realPart())
            .minus(computeRealProduct(a.imaginaryPart(), b.imaginaryPart()));
    Matrix im =
        computeRealProduct(a.realPart(), b.imaginaryPart())
            .plus(computeRealProduct(a.imaginaryPart(), b.realPart()));
    return Matrix.columnMajor(re.rows(), re.columns(), re.realEntries(), im.realEntries());
  }

  @Override
  public final Matrix solve(Matrix a, Matrix b) {
    requireSquare(a);
    require(a.rows() == b.rows(), a, "has no right-hand side of " + b.rows() + " rows");
    boolean complex = a.isComplex() || b.isComplex();
    if (b.isEmpty()) {
      return like(b, complex);
    }
    double scale = scale(a);
    return computeSolution(like(scaled(a, 1 / scale), complex), like(b, complex))
        .map(x -> scaled(x, 1 / scale))
        .filter(Matrix::isFinite)
        .orElseThrow(
            () ->
                new NoAnswerException(
                    NoAnswerException.Reason.NO_SOLUTION,
                    "a " + a.rows() + " x " + a.rows() + " system is singular"));
  }

  @Override
  public final Optional<Matrix> cholesky(Matrix a) {
    requireSquare(a);
    double scale = scale(a);
    return a.isEmpty()
        ? Optional.of(a)
        : computeCholesky(scaled(a, 1 / scale))
            .filter(Matrix::isFinite)
            .map(r -> scaled(r, Math.sqrt(scale)));
  }

  @Override
  public final Qr qr(Matrix a) {
    if (a.isEmpty()) {
      return new Qr(a.block(0, 0, a.rows(), 0), a.block(0, 0, 0, a.columns()));
    }
    double scale = scale(a);
    Qr qr = computeQr(scaled(a, 1 / scale));
    return new Qr(qr.q(), scaled(qr.r(), scale));
  }

  @Override
  public final Svd svd(Matrix a) {
    if (a.rows() < a.columns()) {
      Svd tall = svd(a.adjoint());
      return new Svd(tall.v(), tall.values(), tall.u());
    }
    if (a.isEmpty()) {
      return new Svd(a, List.of(), a.block(0, 0, 0, 0));
    }
    double scale = scale(a);
    Svd svd = computeSvd(scaled(a, 1 / scale));
    int[] order = sorted(svd.values(), Comparator.reverseOrder());
    return new Svd(
        svd.u().selectColumns(order),
        pick(svd.values(), order, scale),
        svd.v().selectColumns(order));
  }

  @Override
  public final HermitianEigen hermitianEigen(Matrix a) {
    requireSquare(a);
    if (a.isEmpty()) {
      return new HermitianEigen(List.of(), a);
    }
    double scale = scale(a);
    // Libraries read different triangles; the Hermitian part is the same to all.
    HermitianEigen eigen =
        computeHermitianEigen(a.times(0.5 / scale).plus(a.adjoint().times(0.5 / scale)));
    int[] order = sorted(eigen.values(), Comparator.naturalOrder());
    return new HermitianEigen(
        pick(eigen.values(), order, scale), eigen.vectors().selectColumns(order));
  }

  @Override
  public final Schur schur(Matrix a) {
    requireSquare(a);
    if (a.isEmpty()) {
      return new Schur(a, a);
    }
    double scale = scale(a);
    Schur schur = computeSchur(scaled(a, 1 / scale));
    return new Schur(schur.u(), scaled(schur.t(), scale));
  }

  @Override
  public final Eigen eigen(Matrix a) {
    requireSquare(a);
    if (a.isEmpty()) {
      return new Eigen(List.of(), a.toComplex());
    }
    double scale = scale(a);
    Eigen eigen = computeEigen(scaled(a, 1 / scale));
    Matrix v = eigen.vectors();
    return new Eigen(
        eigen.values().stream().map(value -> value.times(scale)).toList(),
        v.scaleColumns(j -> 1 / v.selectColumns(j).norm()));
  }

  protected Matrix computeRealProduct(Matrix a, Matrix b) {
    return Product.of(a, b);
  }

  /** Both are real or both complex. Empty if a pivot is zero. */
  protected Optional<Matrix> computeSolution(Matrix a, Matrix b) {
    return Elimination.solve(a, b);
  }

  protected Optional<Matrix> computeCholesky(Matrix a) {
    return Elimination.cholesky(a);
  }

  protected Qr computeQr(Matrix a) {
    return Householder.qr(a);
  }

  /** The matrix is not wide. The values may come in any order. */
  protected Svd computeSvd(Matrix a) {
    return JacobiSvd.of(a);
  }

  /** The values may come in any order. */
  protected HermitianEigen computeHermitianEigen(Matrix a) {
    Schur schur = computeSchur(a);
    return new HermitianEigen(
        IntStream.range(0, a.rows()).mapToObj(i -> schur.t().re(i, i)).toList(), schur.u());
  }

  protected Schur computeSchur(Matrix a) {
    return a.isComplex() ? ComplexSchur.of(a) : RealSchur.of(a);
  }

  /** The vectors are complex, and may have any length. */
  protected Eigen computeEigen(Matrix a) {
    return Eigenvectors.of(a, this);
  }

  /** The failure of an iteration on a matrix. */
  protected static NoAnswerException notConverged(String decomposition, int rows, int columns) {
    return new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED,
        "the "
            + decomposition
            + " of a "
            + rows
            + " x "
            + columns
            + " matrix did not converge; another --backend may succeed");
  }

  /** An even power of two near the largest entry, or 1 where squares are safe as they are. */
  private static double scale(Matrix a) {
    double largest = a.maxAbs();
    if (!Double.isFinite(largest)) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NOT_CONVERGED,
          "a computation overflowed double precision; rescale the input");
    }
    int exponent = Math.getExponent(largest);
    return largest == 0 || Math.abs(exponent) < 16 ? 1 : Math.scalb(1.0, exponent / 2 * 2);
  }

  private static Matrix scaled(Matrix a, double factor) {
    return factor == 1 ? a : a.times(factor);
  }

  private static Matrix like(Matrix a, boolean complex) {
    return complex ? a.toComplex() : a;
  }

  private static int[] sorted(List<Double> values, Comparator<Double> order) {
    return IntStream.range(0, values.size())
        .boxed()
        .sorted(Comparator.comparing(values::get, order))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static List<Double> pick(List<Double> values, int[] order, double scale) {
    return Arrays.stream(order).mapToObj(i -> values.get(i) * scale + 0.0).toList();
  }

  private static void requireSquare(Matrix a) {
    require(a.rows() == a.columns(), a, "is not square");
  }

  private static void require(boolean condition, Matrix a, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(
          "a " + a.rows() + " x " + a.columns() + " matrix " + fault);
    }
  }
}
