package dev.locus.control.internal;

import static dev.locus.control.internal.Fixtures.LOCUS;
import static dev.locus.control.internal.Fixtures.matrix;
import static dev.locus.control.internal.Fixtures.random;
import static dev.locus.testkit.MatrixChecks.assertClose;
import static dev.locus.testkit.MatrixChecks.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.control.RiccatiProblem;
import dev.locus.api.control.RiccatiSolution;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.numeric.internal.portable.PortableBackend;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RiccatiTest {
  private static RiccatiProblem problem(String a, String b, String q, String r) {
    return RiccatiProblem.of(matrix(a), matrix(b), matrix(q), matrix(r));
  }

  /** Builds the equation backwards, from a solution, a gain and a stable closed loop. */
  @Property(tries = 40)
  void recoversAChosenSolution(
      @ForAll @IntRange(min = 1, max = 12) int n,
      @ForAll @IntRange(min = 1, max = 3) int m,
      @ForAll boolean complex,
      @ForAll Time time,
      @ForAll long seed) {
    Random random = new Random(seed);
    Matrix root = random(n, n, complex, random);
    Matrix x = product(root, root.adjoint());
    Matrix b = random(n, m, complex, random);
    Matrix k = random(m, n, complex, random);
    Matrix e = Fixtures.stable(n, complex, Time.CONTINUOUS, random);
    Matrix a = product(e, Fixtures.stable(n, complex, time, random)).plus(product(b, k));
    Matrix r = Matrix.identity(m).times(2);
    boolean continuous = time == Time.CONTINUOUS;
    Matrix weight = continuous ? r : r.plus(product(b.adjoint(), x, b));
    Matrix s = product(k.adjoint(), weight).minus(product((continuous ? e : a).adjoint(), x, b));
    Matrix linear =
        continuous
            ? product(a.adjoint(), x, e).plus(product(e.adjoint(), x, a))
            : product(a.adjoint(), x, a).minus(product(e.adjoint(), x, e));
    RiccatiProblem problem =
        RiccatiProblem.of(a, b, product(k.adjoint(), weight, k).minus(linear), r)
            .withS(MatrixValue.of(s))
            .withE(MatrixValue.of(e))
            .withTime(time);
    for (RiccatiProblem asked :
        n <= 4 ? List.of(problem, problem.withDigits(20)) : List.of(problem)) {
      RiccatiSolution found = LOCUS.solve(asked);
      assertThat(found.stabilising()).isTrue();
      assertClose(found.x().toMatrix(), x, 1e-10 * x.norm());
      assertClose(found.gain().toMatrix(), k, 1e-10 * (1 + k.norm()));
    }
  }

  @Property(tries = 12)
  void theDigitsAreRight(@ForAll @IntRange(min = 1, max = 1200) int digits) {
    MathContext more = new MathContext(digits + 20);
    assertWithinBound(
        problem("0 1; 0 0", "0; 1", "1 0; 0 1", "1"), digits, BigDecimal.valueOf(3).sqrt(more));
    assertWithinBound(
        problem("1 0; 0 1", "1 0; 0 1", "1 0; 0 1", "1 0; 0 1").withTime(Time.DISCRETE),
        digits,
        BigDecimal.valueOf(5).sqrt(more).add(BigDecimal.ONE).multiply(new BigDecimal("0.5")));
  }

  private static void assertWithinBound(RiccatiProblem problem, int digits, BigDecimal corner) {
    RiccatiSolution found = LOCUS.solve(problem.withDigits(digits));
    BigDecimal bound = found.accuracy().orElseThrow().errorBound();
    assertThat(found.x().exact(0, 0).re().toBigDecimal(MathContext.UNLIMITED))
        .isCloseTo(corner, within(bound));
    assertThat(bound).isLessThan(BigDecimal.ONE.movePointLeft(digits - 1));
  }

  @Test
  void smallEntriesGetTheirDigitsToo() {
    RiccatiSolution found =
        LOCUS.solve(problem("0 0; 0 0", "1 0; 0 1", "1 0; 0 2e-20", "1 0; 0 1").withDigits(15));
    assertThat(found.x()).isEqualTo(matrix("1 0; 0 1.41421356237310e-10"));
  }

  /** The two modes are so close that doubles cannot tell them apart, so the start must be exact. */
  @Test
  void findsAStartWhereFloatingPointCannot() {
    for (Time time : Time.values()) {
      RiccatiProblem problem = problem("2 0; 0 2+1e-20", "1; 1", "1 0; 0 1", "1").withTime(time);
      assertThatThrownBy(() -> LOCUS.solve(problem)).isInstanceOf(NoAnswerException.class);
      RiccatiSolution found = LOCUS.solve(problem.withDigits(100));
      assertThat(found.x().toMatrix().re(0, 0)).isGreaterThan(1e40);
      assertThat(found.residual()).isLessThan(1e-50);
    }
  }

  @Property(tries = 30)
  void seesAnUncontrollableModeInAnyBasis(
      @ForAll @IntRange(min = 2, max = 7) int n, @ForAll Time time, @ForAll long seed) {
    Random random = new Random(seed);
    Matrix u = new PortableBackend().qr(random(n, n, false, random)).q();
    Matrix entries = random(n, n + 1, false, random);
    Matrix a = Matrix.real(n, n, (i, j) -> i < n - 1 ? entries.re(i, j) : j == i ? 1.5 : 0);
    Matrix b = Matrix.real(n, 1, (i, j) -> i < n - 1 ? entries.re(i, n) : 0);
    assertThatThrownBy(
            () ->
                LOCUS.solve(
                    RiccatiProblem.of(
                            product(u, a, u.adjoint()),
                            product(u, b),
                            Matrix.identity(n),
                            Matrix.identity(1))
                        .withTime(time)))
        .hasMessageContainingAll("no stabilising solution", "1.5", "uncontrollable");
  }

  @Test
  void saysWhyThereIsNoSolution() {
    for (UnaryOperator<RiccatiProblem> how :
        List.<UnaryOperator<RiccatiProblem>>of(
            problem -> problem, problem -> problem.withDigits(20))) {
      assertThatThrownBy(() -> LOCUS.solve(how.apply(problem("1 0; 0 1", "0; 1", "1 0; 0 1", "1"))))
          .hasMessageContaining("the eigenvalue 1 of A is uncontrollable");
      assertThatThrownBy(
              () -> LOCUS.solve(how.apply(problem("0 1; -1 0", "0; 1", "0 0; 0 0", "1"))))
          .hasMessageContainingAll("no stabilising solution", "imaginary axis");
      assertThatThrownBy(
              () -> LOCUS.solve(how.apply(problem("1", "1", "0", "1").withTime(Time.DISCRETE))))
          .hasMessageContainingAll("no stabilising solution", "unit circle");
      assertThatThrownBy(() -> LOCUS.solve(how.apply(problem("0", "1", "-1", "1"))))
          .hasMessageContainingAll("no stabilising solution", "imaginary axis");
      assertThatThrownBy(() -> LOCUS.solve(how.apply(problem("0", "1", "1", "0"))))
          .hasMessageContaining("R is singular");
      assertThatThrownBy(() -> LOCUS.solve(how.apply(problem("0 1; 0 0", "0; 1", "1 2; 0 1", "1"))))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("Q[1][2] is 2");
    }
  }

  /** The modes 2 + ε and ε decouple, and the second gives a closed-loop pole at −√2·ε. */
  @Test
  void aSolutionNearTheBoundaryIsNotRefused() {
    RiccatiProblem problem =
        problem("1+1e-7 1; 1 1+1e-7", "1 0; 0 1", "1e-14 0; 0 1e-14", "1 0; 0 1");
    double corner = (2 + 2e-7 + Math.sqrt(Math.pow(2 + 1e-7, 2) + 1e-14) + Math.sqrt(2) * 1e-7) / 2;
    assertThat(LOCUS.solve(problem).x().toMatrix().re(0, 0)).isCloseTo(corner, within(1e-7));
    assertThat(LOCUS.solve(problem.withDigits(20)).x().toMatrix().re(0, 0))
        .isCloseTo(corner, within(1e-15));
  }

  @Test
  void takesAnIndefiniteRAndAZeroSolution() {
    // −2x − x²(1 − 1/4) + 1 = 0.
    RiccatiProblem game = problem("-1", "1 1", "1", "1 0; 0 -4");
    assertThat(LOCUS.solve(game).x().toMatrix().re(0, 0))
        .isCloseTo((Math.sqrt(7) - 2) / 1.5, within(1e-15));
    assertThat(LOCUS.solve(game.withDigits(17)).x().toMatrix().re(0, 0))
        .isCloseTo((Math.sqrt(7) - 2) / 1.5, within(1e-15));
    RiccatiProblem idle = problem("-1 2; -3 -1", "1; 1", "0 0; 0 0", "1");
    assertThat(LOCUS.solve(idle).x().toMatrix().norm()).isLessThan(1e-15);
    assertThat(LOCUS.solve(idle.withDigits(30)).x()).isEqualTo(MatrixValue.zero(2, 2));
  }
}
