package dev.locus.control.internal;

import static dev.locus.control.internal.Fixtures.LOCUS;
import static dev.locus.control.internal.Fixtures.matrix;
import static dev.locus.control.internal.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.api.control.Analysis;
import dev.locus.api.control.AnalysisProblem;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.testkit.MatrixChecks;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static AnalysisProblem problem(String a, String b, String c, Time time) {
    return new AnalysisProblem(
        LinearSystem.of(matrix(a), matrix(b), matrix(c), matrix("0")).withTime(time));
  }

  @Property(tries = 60)
  void exactAndFloatingPointAgree(
      @ForAll @IntRange(min = 1, max = 6) int n,
      @ForAll boolean complex,
      @ForAll Time time,
      @ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Rational> part = () -> Rational.of(random.nextInt(2001) - 1000, 997L * (1 + n / 2));
    MatrixValue.Entries<GaussianRational> any =
        (i, j) -> new GaussianRational(part.get(), complex ? part.get() : Rational.ZERO);
    GaussianRational shift =
        GaussianRational.of(time == Time.CONTINUOUS ? Rational.of(1, 3) : Rational.of(1, 2));
    MatrixValue a =
        MatrixValue.ofExact(
            n, n, (i, j) -> any.at(i, j).minus(i == j ? shift : GaussianRational.ZERO));
    AnalysisProblem problem =
        new AnalysisProblem(
            LinearSystem.of(
                    a,
                    MatrixValue.ofExact(n, 2, any),
                    MatrixValue.ofExact(1, n, any),
                    time == Time.DISCRETE ? MatrixValue.ofExact(1, 2, any) : MatrixValue.zero(1, 2))
                .withTime(time));
    Analysis exact = solve(problem, "exact");
    Analysis rounded = solve(problem, "schur");
    assertThat(exact.stable()).isEqualTo(rounded.stable());
    if (exact.stable().orElseThrow()) {
      assertThat(rounded.h2Norm().orElseThrow())
          .isCloseTo(exact.h2Norm().orElseThrow(), withinPercentage(1e-8));
      Matrix q = exact.gramians().orElseThrow().observability().toMatrix();
      MatrixChecks.assertClose(
          rounded.gramians().orElseThrow().observability().toMatrix(), q, 1e-10 * q.norm());
    }
  }

  @Test
  void theVerdictIsExactWhereRoundingIsNot() {
    // The trace is ∓1e-30 and the determinant about 1.
    Analysis stable = LOCUS.solve(problem("1 2; -1 -1-1e-30", "1; 0", "1 0", Time.CONTINUOUS));
    assertThat(stable.stable()).contains(true);
    assertThat(stable.h2Norm().orElseThrow()).isCloseTo(1e15, withinPercentage(1e-10));
    assertThat(stable.hankelSingularValues().get(0))
        .isCloseTo(Math.sqrt(0.5) * 1e30, withinPercentage(1e-8));
    assertThat(LOCUS.solve(problem("1 2; -1 -1+1e-30", "1; 0", "1 0", Time.CONTINUOUS)).stable())
        .contains(false);
    assertThat(
            solve(problem("1 2; -1 -1-1e-30", "1; 0", "1 0", Time.CONTINUOUS), "schur").warnings())
        .anyMatch(warning -> warning.contains("in doubt"));
  }

  @Test
  void theCertificateSolvesTheEquationOfTheTheorem() {
    assertThat(
            LOCUS
                .solve(problem("0 1; -2 -3", "0; 1", "1 0", Time.CONTINUOUS))
                .proof()
                .orElseThrow()
                .certificate())
        .contains(matrix("5/4 1/4; 1/4 1/4"));
    Analysis integrator = LOCUS.solve(problem("0 1; 0 0", "0; 1", "1 0", Time.CONTINUOUS));
    assertThat(integrator.stable()).contains(false);
    assertThat(integrator.proof().orElseThrow().reason()).contains("eigenvalue 0");
    assertThat(integrator.l2Norm()).isEmpty();
  }

  @Test
  void parametersGiveConditionsAndFormulas() {
    Analysis.Proof cubic =
        LOCUS
            .solve(problem("0 1 0; 0 0 1; -c -b -a", "0; 0; 1", "1 0 0", Time.CONTINUOUS))
            .proof()
            .orElseThrow();
    assertThat(cubic.stableIf()).map(Object::toString).containsExactly("a", "(a*b - c)/a", "c");
    assertThat(cubic.h2Squared().orElseThrow()).hasToString("a/(2*a*b*c - 2*c^2)");
    Analysis.Proof scalar =
        LOCUS.solve(problem("a", "1", "1", Time.DISCRETE)).proof().orElseThrow();
    assertThat(scalar.stableIf()).map(Object::toString).containsExactly("a + 1", "-a + 1");
    assertThat(scalar.h2Squared().orElseThrow()).hasToString("-1/(a^2 - 1)");
    assertThat(LOCUS.solve(problem("0 1; -k 0", "0; 1", "1 0", Time.CONTINUOUS)).stable())
        .contains(false);
  }

  @Property(tries = 12)
  void theL2NormIsTheMeanOverTheUnitCircle(
      @ForAll @IntRange(min = -3, max = 3) int direct, @ForAll boolean mixed) {
    double pole = mixed ? 0.25 : -3;
    LinearSystem system =
        LinearSystem.of(
                matrix("2 1; 0 " + pole), matrix("0; 1"), matrix("1 1"), matrix("" + direct))
            .withTime(Time.DISCRETE);
    double mean =
        IntStream.range(0, 200)
            .mapToObj(k -> new Complex(Math.cos(k * Math.PI / 100), Math.sin(k * Math.PI / 100)))
            .map(
                z ->
                    z.minus(Complex.ONE)
                        .dividedBy(z.minus(Complex.of(2)).times(z.minus(Complex.of(pole))))
                        .plus(Complex.of(direct)))
            .mapToDouble(g -> g.abs() * g.abs())
            .average()
            .orElseThrow();
    assertThat(LOCUS.solve(new AnalysisProblem(system)).l2Norm().orElseThrow())
        .isCloseTo(Math.sqrt(mean), within(1e-13));
  }
}
