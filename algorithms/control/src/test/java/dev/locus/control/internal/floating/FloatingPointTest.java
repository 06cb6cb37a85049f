package dev.locus.control.internal.floating;

import static dev.locus.control.internal.Fixtures.LOCUS;
import static dev.locus.control.internal.Fixtures.matrix;
import static dev.locus.control.internal.Fixtures.random;
import static dev.locus.control.internal.Fixtures.stable;
import static dev.locus.testkit.MatrixChecks.assertClose;
import static dev.locus.testkit.MatrixChecks.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.NoAnswerException;
import dev.locus.api.Settings;
import dev.locus.api.control.GramianFactors;
import dev.locus.api.control.GramianProblem;
import dev.locus.api.control.LyapunovProblem;
import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.SylvesterProblem;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.Fixtures;
import dev.locus.testkit.MatrixChecks;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FloatingPointTest {
  @Provide
  Arbitrary<Settings> backends() {
    return Arbitraries.of("ejml", "ojalgo", "openblas").map(Settings.defaults()::withBackend);
  }

  @Property(tries = 25)
  void recoversAChosenSolution(
      @ForAll @IntRange(min = 1, max = 60) int m,
      @ForAll @IntRange(min = 1, max = 60) int n,
      @ForAll boolean complexA,
      @ForAll boolean complexX,
      @ForAll Time time,
      @ForAll("backends") Settings settings,
      @ForAll long seed) {
    Random random = new Random(seed);
    Matrix a = stable(m, complexA, time, random);
    Matrix b = stable(n, false, time, random);
    Matrix x = random(m, n, complexX, random);
    Matrix c =
        time == Time.CONTINUOUS ? product(a, x).plus(product(x, b)) : product(a, x, b).plus(x);
    MatrixSolution found = LOCUS.solve(SylvesterProblem.of(a, b, c).withTime(time), settings);
    assertClose(found.x().toMatrix(), x, 1e-13 * x.norm());
    assertThat(found.residual()).isLessThan(2e-15);
    assertThat(found.warnings()).isEmpty();
  }

  @Property(tries = 25)
  void solvesLyapunovWithAnE(
      @ForAll @IntRange(min = 1, max = 30) int n,
      @ForAll boolean complex,
      @ForAll boolean transposed,
      @ForAll Time time,
      @ForAll long seed) {
    Random random = new Random(seed);
    Matrix e = stable(n, complex, Time.CONTINUOUS, random);
    Matrix a = product(e, stable(n, complex, time, random));
    Matrix x = random(n, n, complex, random);
    Matrix left =
        time == Time.CONTINUOUS
            ? product(a, x, e.adjoint()).plus(product(e, x, a.adjoint()))
            : product(a, x, a.adjoint()).minus(product(e, x, e.adjoint()));
    LyapunovProblem problem =
        LyapunovProblem.of(transposed ? a.adjoint() : a, left.times(-1))
            .withE(MatrixValue.of(transposed ? e.adjoint() : e))
            .withTime(time)
            .withTransposed(transposed);
    assertClose(LOCUS.solve(problem).x().toMatrix(), x, 1e-13 * x.norm());
  }

  @Property(tries = 25)
  void factorsMultiplyToTheGramians(
      @ForAll @IntRange(min = 1, max = 25) int n,
      @ForAll @IntRange(min = 1, max = 4) int inputs,
      @ForAll boolean complex,
      @ForAll Time time,
      @ForAll("backends") Settings settings,
      @ForAll long seed) {
    Random random = new Random(seed);
    Matrix a = stable(n, complex, time, random);
    Matrix b = random(n, inputs, complex, random);
    Matrix c = random(2, n, false, random);
    GramianFactors factors =
        LOCUS.solve(
            new GramianProblem(LinearSystem.of(a, b, c, Matrix.zero(2, inputs)).withTime(time)),
            settings);
    Matrix p =
        LOCUS.solve(LyapunovProblem.of(a, product(b, b.adjoint())).withTime(time)).x().toMatrix();
    Matrix q =
        LOCUS
            .solve(
                LyapunovProblem.of(a, product(c.adjoint(), c)).withTime(time).withTransposed(true))
            .x()
            .toMatrix();
    assertClose(
        product(factors.controllability(), factors.controllability().adjoint()),
        p,
        1e-13 * p.norm());
    assertClose(
        product(factors.observability(), factors.observability().adjoint()), q, 1e-13 * q.norm());
    MatrixChecks.assertZeroBelow(factors.controllability().adjoint(), 0);
    assertThat(factors.controllability().isComplex()).isEqualTo(complex);
  }

  @Property(tries = 15)
  void blocksAgreeWithPlainSubstitution(
      @ForAll @IntRange(min = 1, max = 20) int n,
      @ForAll @IntRange(min = 2, max = 5) int leaf,
      @ForAll Time time,
      @ForAll long seed) {
    Random random = new Random(seed);
    Numerics numerics = new Numerics(Fixtures.context(), n);
    Matrix s = SchurForm.of(stable(n, false, time, random), numerics).t();
    Matrix t = SchurForm.of(stable(13, false, time, random), numerics).t();
    Matrix c = random(n, 13, false, random);
    Matrix plain = new TriangularSylvester(s, t, time, 20, numerics).solve(c);
    assertClose(
        new TriangularSylvester(s, t, time, leaf, numerics).solve(c), plain, 1e-14 * plain.norm());
  }

  @Test
  void warnsWhenIllConditioned() {
    MatrixSolution found =
        Fixtures.solve(
            LyapunovProblem.of(matrix("-1e-11 1; -1 -1e-11"), matrix("1 0; 0 1")), "schur");
    assertThat(found.warnings()).singleElement().asString().contains("ill-conditioned");
    assertThat(found.x().toMatrix().re(0, 0)).isCloseTo(5e10, within(1e7));
  }

  @Test
  void namesTheEigenvaluesThatCollide() {
    assertThatThrownBy(
            () ->
                Fixtures.solve(
                    LyapunovProblem.of(matrix("1 3; 1 -1"), matrix("1 0; 0 1")), "schur"))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContainingAll("-2", "mirror images");
    // Similar to a Jordan block at 0, whose computed eigenvalues are far apart.
    assertThatThrownBy(
            () ->
                Fixtures.solve(
                    LyapunovProblem.of(
                        matrix("5 -3 2; 15 -9 6; 10 -6 4"), matrix("1 0 0; 0 1 0; 0 0 1")),
                    "schur"))
        .hasMessageContaining("singular");
    assertThatThrownBy(
            () ->
                Fixtures.solve(
                    SylvesterProblem.of(matrix("2"), matrix("1 1; 0 -0.5"), matrix("1 1"))
                        .withTime(Time.DISCRETE),
                    "schur"))
        .hasMessageContaining("2 of A and -0.5 of B have the product -1");
  }

  @Test
  void refusesASingularEAndOverflow() {
    assertThatThrownBy(
            () ->
                Fixtures.solve(
                    LyapunovProblem.of(matrix("-1 0; 0 -1"), matrix("1 0; 0 1"))
                        .withE(matrix("0.1 0.3; 1 3")),
                    "schur"))
        .hasMessageContaining("E is singular");
    assertThatThrownBy(
            () -> Fixtures.solve(LyapunovProblem.of(matrix("-1e-200"), matrix("1e200")), "schur"))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("overflow");
  }
}
