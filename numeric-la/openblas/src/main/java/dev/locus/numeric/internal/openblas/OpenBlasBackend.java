package dev.locus.numeric.internal.openblas;

import static org.bytedeco.openblas.global.openblas.*;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.numeric.internal.portable.PortableBackend;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.Loader;

/**
 * BLAS and LAPACK from OpenBLAS. Each call runs on one thread, because OpenBLAS's own threads
 * collapse when they compete with others; callers run calls side by side instead.
 */
public final class OpenBlasBackend extends PortableBackend {
  private static final int LAYOUT = LAPACK_COL_MAJOR;
  private static final byte VECTORS = 'V';
  private static final byte NONE = 'N';
  private static final byte THIN = 'S';
  private static final byte UPPER = 'U';

  /**
   * Loads the native library.
   *
   * @throws LinkageError if this platform has none
   */
  public OpenBlasBackend() {
    Loader.load(org.bytedeco.openblas.global.openblas.class);
    blas_set_num_threads(1);
  }

  @Override
  public String name() {
    return "openblas";
  }

  @Override
  protected Matrix computeRealProduct(Matrix a, Matrix b) {
    int m = a.rows();
    int n = b.columns();
    int k = a.columns();
    double[] product = new double[m * n];
    cblas_dgemm(
        CblasColMajor,
        CblasNoTrans,
        CblasNoTrans,
        m,
        n,
        k,
        1,
        a.realEntries(),
        m,
        b.realEntries(),
        k,
        0,
        product,
        m);
    return Matrix.columnMajor(m, n, product);
  }

  @Override
  protected Optional<Matrix> computeSolution(Matrix a, Matrix b) {
    int n = a.rows();
    Packing packing = Packing.of(a);
    double[] x = packing.pack(b);
    int info =
        a.isComplex()
            ? LAPACKE_zgesv(LAYOUT, n, b.columns(), packing.pack(a), n, new int[n], x, n)
            : LAPACKE_dgesv(LAYOUT, n, b.columns(), packing.pack(a), n, new int[n], x, n);
    return info == 0 ? Optional.of(packing.unpack(n, b.columns(), x)) : Optional.empty();
  }

  @Override
  protected Optional<Matrix> computeCholesky(Matrix a) {
    int n = a.rows();
    Packing packing = Packing.of(a);
    double[] r = packing.pack(a);
    int info =
        a.isComplex()
            ? LAPACKE_zpotrf(LAYOUT, UPPER, n, r, n)
            : LAPACKE_dpotrf(LAYOUT, UPPER, n, r, n);
    return info == 0 ? Optional.of(packing.upperTriangle(n, n, r)) : Optional.empty();
  }

  @Override
  protected Qr computeQr(Matrix a) {
    int m = a.rows();
    int n = a.columns();
    int k = Math.min(m, n);
    Packing packing = Packing.of(a);
    double[] work = packing.pack(a);
    double[] tau = packing.allocate(k, 1);
    check(
        a.isComplex()
            ? LAPACKE_zgeqrf(LAYOUT, m, n, work, m, tau)
            : LAPACKE_dgeqrf(LAYOUT, m, n, work, m, tau),
        "QR decomposition",
        a);
    Matrix r = packing.upperTriangle(m, n, work);
    check(
        a.isComplex()
            ? LAPACKE_zungqr(LAYOUT, m, k, k, work, m, tau)
            : LAPACKE_dorgqr(LAYOUT, m, k, k, work, m, tau),
        "QR decomposition",
        a);
    return new Qr(packing.unpack(m, k, work), r);
  }

  @Override
  protected Svd computeSvd(Matrix a) {
    int m = a.rows();
    int n = a.columns();
    Packing packing = Packing.of(a);
    double[] values = new double[n];
    double[] u = packing.allocate(m, n);
    double[] vh = packing.allocate(n, n);
    check(
        a.isComplex()
            ? LAPACKE_zgesdd(LAYOUT, THIN, m, n, packing.pack(a), m, values, u, m, vh, n)
            : LAPACKE_dgesdd(LAYOUT, THIN, m, n, packing.pack(a), m, values, u, m, vh, n),
        "SVD",
        a);
    return new Svd(
        packing.unpack(m, n, u),
        Arrays.stream(values).boxed().toList(),
        packing.unpack(n, n, vh).adjoint());
  }

  @Override
  protected HermitianEigen computeHermitianEigen(Matrix a) {
    int n = a.rows();
    Packing packing = Packing.of(a);
    double[] vectors = packing.pack(a);
    double[] values = new double[n];
    check(
        a.isComplex()
            ? LAPACKE_zheevd(LAYOUT, VECTORS, UPPER, n, vectors, n, values)
            : LAPACKE_dsyevd(LAYOUT, VECTORS, UPPER, n, vectors, n, values),
        "eigendecomposition",
        a);
    return new HermitianEigen(
        Arrays.stream(values).boxed().toList(), packing.unpack(n, n, vectors));
  }

  @Override
  protected Schur computeSchur(Matrix a) {
    int n = a.rows();
    Packing packing = Packing.of(a);
    double[] t = packing.pack(a);
    double[] u = packing.allocate(n, n);
    check(
        a.isComplex()
            ? LAPACKE_zgees(
                LAYOUT, VECTORS, NONE, null, n, t, n, new int[1], new double[2 * n], u, n)
            : LAPACKE_dgees(
                LAYOUT,
                VECTORS,
                NONE,
                null,
                n,
                t,
                n,
                new int[1],
                new double[n],
                new double[n],
                u,
                n),
        "Schur form",
        a);
    return new Schur(packing.unpack(n, n, u), packing.unpack(n, n, t));
  }

  @Override
  protected Eigen computeEigen(Matrix a) {
    int n = a.rows();
    Packing packing = Packing.of(a);
    double[] vectors = packing.allocate(n, n);
    if (a.isComplex()) {
      double[] values = packing.allocate(n, 1);
      check(
          LAPACKE_zgeev(
              LAYOUT, NONE, VECTORS, n, packing.pack(a), n, values, new double[2], 1, vectors, n),
          "eigendecomposition",
          a);
      return new Eigen(
          IntStream.range(0, n)
              .mapToObj(i -> new Complex(values[2 * i], values[2 * i + 1]))
              .toList(),
          packing.unpack(n, n, vectors));
    }
    double[] re = new double[n];
    double[] im = new double[n];
    check(
        LAPACKE_dgeev(
            LAYOUT, NONE, VECTORS, n, packing.pack(a), n, re, im, new double[1], 1, vectors, n),
        "eigendecomposition",
        a);
    // A conjugate pair shares two columns: the real part, then the imaginary part.
    Matrix v = packing.unpack(n, n, vectors);
    return new Eigen(
        IntStream.range(0, n).mapToObj(i -> new Complex(re[i], im[i])).toList(),
        Matrix.complex(
            n,
            n,
            (i, j) ->
                im[j] == 0
                    ? v.get(i, j)
                    : im[j] > 0
                        ? new Complex(v.re(i, j), v.re(i, j + 1))
                        : new Complex(v.re(i, j - 1), -v.re(i, j))));
  }

  private static void check(int info, String decomposition, Matrix a) {
    if (info < 0) {
      throw new IllegalStateException(
          "LAPACK refused the " + decomposition + " with status " + info);
    }
    if (info > 0) {
      throw notConverged(decomposition, a.rows(), a.columns());
    }
  }
}
