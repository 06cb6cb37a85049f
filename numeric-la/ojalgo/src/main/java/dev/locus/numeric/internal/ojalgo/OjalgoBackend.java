package dev.locus.numeric.internal.ojalgo;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.numeric.internal.portable.PortableBackend;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.GenericStore;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.scalar.ComplexNumber;

/**
 * ojAlgo. The portable code takes complex elimination, Schur forms and eigenvectors of unsymmetric
 * matrices.
 */
public final class OjalgoBackend extends PortableBackend {
  static {
    // Otherwise ojAlgo prints a notice on standard output about hardware that it does not know.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  protected Matrix computeRealProduct(Matrix a, Matrix b) {
    return from(real(a).multiply(real(b)), false);
  }

  @Override
  protected Optional<Matrix> computeSolution(Matrix a, Matrix b) {
    if (a.isComplex()) {
      return super.computeSolution(a, b);
    }
    LU<Double> lu = LU.R064.make(real(a));
    return lu.decompose(real(a))
        ? Optional.of(from(lu.getSolution(real(b)), false))
        : Optional.empty();
  }

  @Override
  protected Optional<Matrix> computeCholesky(Matrix a) {
    if (a.isComplex()) {
      return super.computeCholesky(a);
    }
    Cholesky<Double> cholesky = Cholesky.R064.make(real(a));
    return cholesky.decompose(real(a)) && cholesky.isSPD()
        ? Optional.of(from(cholesky.getR(), false))
        : super.computeCholesky(a);
  }

  @Override
  protected Qr computeQr(Matrix a) {
    return a.isComplex()
        ? qr(QR.C128.make(), complex(a), true)
        : qr(QR.R064.make(real(a)), real(a), false);
  }

  @Override
  protected Svd computeSvd(Matrix a) {
    return a.isComplex()
        ? svd(SingularValue.C128.make(), complex(a), true)
        : svd(SingularValue.R064.make(real(a)), real(a), false);
  }

  @Override
  protected HermitianEigen computeHermitianEigen(Matrix a) {
    return a.isComplex()
        ? eigen(Eigenvalue.C128.make(true), complex(a), true)
        : eigen(Eigenvalue.R064.make(real(a), true), real(a), false);
  }

  private static <N extends Comparable<N>> Qr qr(QR<N> qr, MatrixStore<N> a, boolean complex) {
    requireSuccess(qr.decompose(a), "QR decomposition", a);
    return new Qr(from(qr.getQ(), complex), from(qr.getR(), complex));
  }

  private static <N extends Comparable<N>> Svd svd(
      SingularValue<N> svd, MatrixStore<N> a, boolean complex) {
    requireSuccess(svd.decompose(a), "SVD", a);
    return new Svd(
        from(svd.getU(), complex),
        Arrays.stream(svd.getSingularValues().toRawCopy1D()).boxed().toList(),
        from(svd.getV(), complex));
  }

  private static <N extends Comparable<N>> HermitianEigen eigen(
      Eigenvalue<N> eigen, MatrixStore<N> a, boolean complex) {
    requireSuccess(eigen.decompose(a), "eigendecomposition", a);
    Matrix diagonal = from(eigen.getD(), complex);
    return new HermitianEigen(
        IntStream.range(0, diagonal.rows()).mapToObj(i -> diagonal.re(i, i)).toList(),
        from(eigen.getV(), complex));
  }

  private static void requireSuccess(boolean success, String decomposition, MatrixStore<?> a) {
    if (!success) {
      throw notConverged(decomposition, a.getRowDim(), a.getColDim());
    }
  }

  private static R064Store real(Matrix a) {
    return R064Store.wrap(a.realEntries(), a.rows());
  }

  private static GenericStore<ComplexNumber> complex(Matrix a) {
    GenericStore<ComplexNumber> store = GenericStore.C128.make(a.rows(), a.columns());
    for (int j = 0; j < a.columns(); j++) {
      for (int i = 0; i < a.rows(); i++) {
        store.set(i, j, ComplexNumber.of(a.re(i, j), a.im(i, j)));
      }
    }
    return store;
  }

  private static Matrix from(MatrixStore<?> a, boolean complex) {
    if (!complex) {
      return Matrix.real(a.getRowDim(), a.getColDim(), a::doubleValue);
    }
    return Matrix.complex(
        a.getRowDim(),
        a.getColDim(),
        (i, j) -> {
          ComplexNumber entry = (ComplexNumber) a.get(i, j);
          return new Complex(entry.getReal(), entry.getImaginary());
        });
  }
}
