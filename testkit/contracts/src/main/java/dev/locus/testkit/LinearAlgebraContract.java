package dev.locus.testkit;

import static dev.locus.testkit.MatrixChecks.assertClose;
import static dev.locus.testkit.MatrixChecks.assertOrthonormal;
import static dev.locus.testkit.MatrixChecks.assertZeroBelow;
import static dev.locus.testkit.MatrixChecks.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** What every {@link LinearAlgebra} must do. Each decomposition is judged by its backward error. */
public abstract class LinearAlgebraContract {
  private static final double TOLERANCE = 1e-12;

  /** The backend under test. */
  protected abstract LinearAlgebra backend();

  @Provide
  protected Arbitrary<Matrix> any() {
    return Generators.matrices(14);
  }

  @Provide
  protected Arbitrary<Matrix> square() {
    return Generators.squareMatrices(14);
  }

  @Property
  public void multipliesByTheDefinition(
      @ForAll("any") Matrix a, @ForAll @IntRange(max = 9) int columns, @ForAll boolean complex) {
    Matrix b = Generators.gaussian(a.columns(), columns, complex, new Random(columns));
    Matrix found = backend().multiply(a, b);
    assertThat(found.isComplex()).isEqualTo(a.isComplex() || complex);
    assertClose(found, product(a, b), TOLERANCE * a.norm() * b.norm());
  }

  @Property
  public void solvesRegularSystems(
      @ForAll("square") Matrix part,
      @ForAll @IntRange(max = 4) int columns,
      @ForAll boolean complex) {
    int n = part.rows();
    double dominant = part.norm() == 0 ? 1 : 2 * part.norm();
    Matrix a = part.plus(Matrix.real(n, n, (i, j) -> i + j == n - 1 ? dominant : 0));
    Matrix b = Generators.gaussian(n, columns, complex, new Random(n));
    Matrix x = backend().solve(a, b);
    assertThat(x.isComplex()).isEqualTo(a.isComplex() || complex);
    assertClose(product(a, x), b, TOLERANCE * b.norm());
  }

  @Property
  public void solvesBadlyScaledSystems(@ForAll boolean complex) {
    Matrix a = Matrix.ofRows(new double[] {1, 1}, new double[] {0, 1e-30});
    Matrix x =
        backend()
            .solve(
                complex ? a.toComplex() : a, Matrix.ofRows(new double[] {3}, new double[] {1e-30}));
    assertClose(x, Matrix.ofRows(new double[] {2}, new double[] {1}), TOLERANCE);
  }

  @Property
  public void refusesSingularSystems(@ForAll boolean complex) {
    Matrix a = Matrix.ofRows(new double[] {1, 2}, new double[] {2, 4});
    assertThatThrownBy(() -> backend().solve(complex ? a.toComplex() : a, Matrix.identity(2)))
        .isInstanceOf(NoAnswerException.class);
  }

  @Example
  public void refusesShapesThatDoNotFit() {
    Matrix wide = Matrix.zero(2, 3);
    assertThatThrownBy(() -> backend().multiply(wide, wide))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> backend().schur(wide)).isInstanceOf(IllegalArgumentException.class);
  }

  @Property
  public void choleskyFactorsJustTheDefinite(@ForAll("square") Matrix part) {
    Matrix a =
        part.plus(part.adjoint())
            .plus(Matrix.identity(part.rows()).times(part.norm() == 0 ? 1 : 3 * part.norm()));
    Matrix r = backend().cholesky(a).orElseThrow();
    assertThat(r.isComplex()).isEqualTo(a.isComplex());
    assertZeroBelow(r, 0);
    assertClose(product(r.adjoint(), r), a, TOLERANCE * a.norm());
    assertThat(backend().cholesky(a.times(-1)).isPresent()).isEqualTo(a.isEmpty());
  }

  @Property
  public void qrIsThinAndTriangular(@ForAll("any") Matrix a) {
    LinearAlgebra.Qr qr = backend().qr(a);
    assertThat(qr.r().rows()).isEqualTo(Math.min(a.rows(), a.columns()));
    assertThat(List.of(qr.q().isComplex(), qr.r().isComplex())).containsOnly(a.isComplex());
    assertOrthonormal(qr.q(), TOLERANCE);
    assertZeroBelow(qr.r(), 0);
    assertClose(product(qr.q(), qr.r()), a, TOLERANCE * a.norm());
  }

  @Property
  public void svdIsThinAndOrdered(@ForAll("any") Matrix a) {
    LinearAlgebra.Svd svd = backend().svd(a);
    assertThat(svd.values())
        .hasSize(Math.min(a.rows(), a.columns()))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .allMatch(value -> value >= 0);
    assertThat(List.of(svd.u().isComplex(), svd.v().isComplex())).containsOnly(a.isComplex());
    assertOrthonormal(svd.u(), TOLERANCE);
    assertOrthonormal(svd.v(), TOLERANCE);
    assertClose(
        product(svd.u().scaleColumns(svd.values()::get), svd.v().adjoint()),
        a,
        TOLERANCE * a.norm());
  }

  @Property
  public void leastSquaresMeetsTheNormalEquations(@ForAll("any") Matrix a) {
    Matrix b = Generators.gaussian(a.rows(), 2, false, new Random(1));
    Matrix x = backend().leastSquares(a, b);
    assertThat(product(a.adjoint(), product(a, x).minus(b)).norm())
        .isLessThanOrEqualTo(TOLERANCE * a.norm() * (a.norm() * x.norm() + b.norm()));
  }

  @Property
  public void hermitianEigenvectorsAreOrthonormal(@ForAll("square") Matrix part) {
    Matrix a = part.plus(part.adjoint());
    LinearAlgebra.HermitianEigen eigen = backend().hermitianEigen(a);
    assertThat(eigen.values()).hasSize(a.rows()).isSorted();
    assertThat(eigen.vectors().isComplex()).isEqualTo(a.isComplex());
    assertOrthonormal(eigen.vectors(), TOLERANCE);
    assertClose(
        product(a, eigen.vectors()),
        eigen.vectors().scaleColumns(eigen.values()::get),
        TOLERANCE * a.norm());
  }

  @Property(tries = 300)
  public void schurHasBlocksOnlyForComplexPairs(@ForAll("square") Matrix a) {
    LinearAlgebra.Schur schur = backend().schur(a);
    Matrix t = schur.t();
    assertThat(List.of(schur.u().isComplex(), t.isComplex())).containsOnly(a.isComplex());
    assertOrthonormal(schur.u(), TOLERANCE);
    assertClose(product(schur.u(), t, schur.u().adjoint()), a, TOLERANCE * a.norm());
    assertZeroBelow(t, a.isComplex() ? 0 : 1);
    for (int i = 0; i + 1 < t.rows(); i++) {
      if (t.re(i + 1, i) != 0) {
        double half = (t.re(i, i) - t.re(i + 1, i + 1)) / 2;
        assertThat(half * half + t.re(i, i + 1) * t.re(i + 1, i)).as("discriminant").isNegative();
        assertThat(i == 0 || t.re(i, i - 1) == 0).as("blocks do not overlap").isTrue();
      }
    }
  }

  @Property
  public void schurConvergesOnCyclicShifts(
      @ForAll @IntRange(min = 2, max = 12) int n, @ForAll boolean complex) {
    Matrix shift = Matrix.real(n, n, (i, j) -> i == (j + 1) % n ? 1 : 0);
    schurHasBlocksOnlyForComplexPairs(complex ? shift.toComplex() : shift);
  }

  @Property
  public void eigenpairsHaveSmallResiduals(@ForAll("square") Matrix a) {
    LinearAlgebra.Eigen eigen = backend().eigen(a);
    Matrix v = eigen.vectors();
    int n = a.rows();
    assertThat(v.isComplex()).isTrue();
    Complex trace = Complex.ZERO;
    for (int j = 0; j < n; j++) {
      assertThat(v.selectColumns(j).norm()).isCloseTo(1, within(TOLERANCE));
      trace = trace.plus(a.get(j, j)).minus(eigen.values().get(j));
    }
    assertThat(trace.abs()).isLessThanOrEqualTo(TOLERANCE * a.norm());
    assertClose(
        product(a, v),
        Matrix.complex(n, n, (i, j) -> v.get(i, j).times(eigen.values().get(j))),
        TOLERANCE * a.norm());
  }

  /** Libraries switch to blocked algorithms above some size. */
  @Property
  public void largerMatricesWorkToo(@ForAll boolean complex) {
    Matrix a = Generators.gaussian(70, 70, complex, new Random(70));
    qrIsThinAndTriangular(a);
    svdIsThinAndOrdered(a.block(0, 0, 70, 45));
    choleskyFactorsJustTheDefinite(a);
    hermitianEigenvectorsAreOrthonormal(a);
    schurHasBlocksOnlyForComplexPairs(a);
    eigenpairsHaveSmallResiduals(a);
  }
}
