package dev.locus.numeric.internal.ejml;

import dev.locus.api.math.Matrix;
import dev.locus.numeric.internal.portable.PortableBackend;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;

/**
 * EJML for real matrices. The portable code takes complex ones, products, at which it is faster,
 * Schur forms and eigenvectors of unsymmetric matrices, and any matrix on which EJML reports
 * failure.
 */
public final class EjmlBackend extends PortableBackend {
  @Override
  public String name() {
    return "ejml";
  }

  @Override
  protected Optional<Matrix> computeSolution(Matrix a, Matrix b) {
    if (a.isComplex()) {
      return super.computeSolution(a, b);
    }
    var solver = LinearSolverFactory_DDRM.lu(a.rows());
    if (!solver.setA(to(a))) {
      return Optional.empty();
    }
    DMatrixRMaj x = new DMatrixRMaj(b.rows(), b.columns());
    solver.solve(to(b), x);
    return Optional.of(from(x));
  }

  @Override
  protected Optional<Matrix> computeCholesky(Matrix a) {
    if (a.isComplex()) {
      return super.computeCholesky(a);
    }
    var cholesky = DecompositionFactory_DDRM.chol(a.rows(), false);
    return cholesky.decompose(to(a)) ? Optional.of(from(cholesky.getT(null))) : Optional.empty();
  }

  @Override
  protected Qr computeQr(Matrix a) {
    var qr = DecompositionFactory_DDRM.qr(a.rows(), a.columns());
    if (a.isComplex() || !qr.decompose(to(a))) {
      return super.computeQr(a);
    }
    return new Qr(from(qr.getQ(null, true)), from(qr.getR(null, true)));
  }

  @Override
  protected Svd computeSvd(Matrix a) {
    var svd = DecompositionFactory_DDRM.svd(a.rows(), a.columns(), true, true, true);
    if (a.isComplex() || !svd.decompose(to(a))) {
      return super.computeSvd(a);
    }
    return new Svd(
        from(svd.getU(null, false)),
        Arrays.stream(svd.getSingularValues(), 0, a.columns()).boxed().toList(),
        from(svd.getV(null, false)));
  }

  @Override
  protected HermitianEigen computeHermitianEigen(Matrix a) {
    int n = a.rows();
    var eigen = DecompositionFactory_DDRM.eig(n, true, true);
    if (a.isComplex() || !eigen.decompose(to(a))) {
      return super.computeHermitianEigen(a);
    }
    return new HermitianEigen(
        IntStream.range(0, n).mapToObj(i -> eigen.getEigenvalue(i).real).toList(),
        Matrix.real(n, n, (i, j) -> eigen.getEigenVector(j).get(i)));
  }

  private static DMatrixRMaj transposed(Matrix a) {
    return DMatrixRMaj.wrap(a.columns(), a.rows(), a.realEntries());
  }

  private static DMatrixRMaj to(Matrix a) {
    return CommonOps_DDRM.transpose(transposed(a), null);
  }

  private static Matrix from(DMatrixRMaj a) {
    return Matrix.real(a.numRows, a.numCols, a::get);
  }
}
