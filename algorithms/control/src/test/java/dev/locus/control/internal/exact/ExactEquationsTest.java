package dev.locus.control.internal.exact;

import static dev.locus.control.internal.Fixtures.LOCUS;
import static dev.locus.control.internal.Fixtures.matrix;
import static dev.locus.control.internal.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.Problem;
import dev.locus.api.Settings;
import dev.locus.api.control.LyapunovProblem;
import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.SylvesterProblem;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.modular.WordPrime;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.testkit.MatrixChecks;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExactEquationsTest {
  private static final List<String> METHODS =
      List.of("rational", "integer", "modular", "frobenius", "kronecker");
  private static final List<String> WITH_PARAMETERS = List.of("rational", "integer", "kronecker");

  /**
   * Small fractions; with many zeros and repeats, the matrix is often derogatory or the equation
   * singular.
   */
  private static MatrixValue fractions(int rows, int columns, boolean complex, Random random) {
    int sparsity = 1 + random.nextInt(4);
    int range = 1 + random.nextInt(6);
    Supplier<Rational> part =
        () -> Rational.of(random.nextInt(2 * range + 1) - range, 1 + random.nextInt(range));
    return MatrixValue.ofExact(
        rows,
        columns,
        (i, j) ->
            i != j && random.nextInt(sparsity) > 0
                ? GaussianRational.ZERO
                : new GaussianRational(part.get(), complex ? part.get() : Rational.ZERO));
  }

  /** Elimination on the Kronecker matrix as the textbook has it; empty if that is singular. */
  private static Optional<MatrixValue> textbook(
      MatrixValue a, MatrixValue b, MatrixValue c, Time time) {
    int n = b.rows();
    int size = a.rows() * n;
    FieldMatrix<GaussianRational> kronecker =
        FieldMatrix.of(
            Fields.GAUSSIAN_RATIONALS,
            size,
            size,
            (row, column) -> {
              GaussianRational left = a.exact(row / n, column / n);
              GaussianRational right = b.exact(column % n, row % n);
              return time == Time.DISCRETE
                  ? left.times(right)
                      .plus(row == column ? GaussianRational.ONE : GaussianRational.ZERO)
                  : (row % n == column % n ? left : GaussianRational.ZERO)
                      .plus(row / n == column / n ? right : GaussianRational.ZERO);
            });
    FieldMatrix<GaussianRational> right =
        FieldMatrix.of(Fields.GAUSSIAN_RATIONALS, size, 1, (row, j) -> c.exact(row / n, row % n));
    return kronecker.echelon(() -> {}).pivots().size() < size
        ? Optional.empty()
        : kronecker
            .solve(right, () -> {})
            .map(x -> MatrixValue.ofExact(a.rows(), n, (i, j) -> x.get(i * n + j, 0)));
  }

  private static void assertAllAgree(
      Problem<MatrixSolution> problem, Optional<MatrixValue> expected) {
    for (String method : METHODS) {
      if (expected.isPresent()) {
        assertThat(solve(problem, method).x()).as(method).isEqualTo(expected.get());
      } else {
        assertThatThrownBy(() -> solve(problem, method))
            .as(method)
            .isInstanceOf(NoAnswerException.class)
            .hasMessageContainingAll("singular", "eigenvalue");
      }
    }
    if (expected.isPresent()) {
      MatrixSolution rounded = solve(problem, "schur");
      Matrix x = expected.get().toMatrix();
      MatrixChecks.assertClose(
          rounded.x().toMatrix(), x, 200 * 0x1p-52 * rounded.condition().orElseThrow() * x.norm());
    } else {
      assertThatThrownBy(() -> solve(problem, "schur")).hasMessageContaining("singular");
    }
  }

  @Property(tries = 150)
  void sylvesterSolversAgree(
      @ForAll @IntRange(min = 1, max = 5) int m,
      @ForAll @IntRange(min = 1, max = 4) int n,
      @ForAll Time time,
      @ForAll long seed) {
    Random random = new Random(seed);
    MatrixValue a = fractions(m, m, random.nextInt(4) == 0, random);
    MatrixValue b = fractions(n, n, random.nextInt(4) == 0, random);
    MatrixValue c = fractions(m, n, random.nextInt(4) == 0, random);
    assertAllAgree(SylvesterProblem.of(a, b, c).withTime(time), textbook(a, b, c, time));
  }

  @Property(tries = 150)
  void lyapunovSolversAgree(
      @ForAll @IntRange(min = 1, max = 5) int n,
      @ForAll boolean hermitian,
      @ForAll boolean transposed,
      @ForAll Time time,
      @ForAll long seed) {
    Random random = new Random(seed);
    MatrixValue a = fractions(n, n, random.nextInt(4) == 0, random);
    MatrixValue any = fractions(n, n, random.nextInt(4) == 0, random);
    MatrixValue q =
        hermitian
            ? MatrixValue.ofExact(n, n, (i, j) -> any.exact(i, j).plus(any.exact(j, i).conjugate()))
            : any;
    MatrixValue adjoint = MatrixValue.ofExact(n, n, (i, j) -> a.exact(j, i).conjugate());
    UnaryOperator<MatrixValue> minus =
        m -> MatrixValue.ofExact(n, n, (i, j) -> m.exact(i, j).negate());
    assertAllAgree(
        LyapunovProblem.of(transposed ? adjoint : a, q).withTime(time).withTransposed(transposed),
        time == Time.CONTINUOUS
            ? textbook(a, adjoint, minus.apply(q), time)
            : textbook(a, minus.apply(adjoint), q, time));
  }

  @Property(tries = 6)
  void theTunedSolverAgreesOnLongAnswers(
      @ForAll @IntRange(min = 9, max = 13) int n, @ForAll Time time, @ForAll long seed) {
    Random random = new Random(seed);
    LyapunovProblem problem =
        LyapunovProblem.of(
                MatrixValue.ofRationals(
                    n, n, (i, j) -> Rational.of(random.nextInt(2001) - 1000, 100)),
                MatrixValue.identity(n))
            .withTime(time);
    assertThat(solve(problem, "frobenius").x())
        .isEqualTo(solve(problem, "integer").x())
        .isEqualTo(solve(problem, "modular").x());
  }

  @Test
  void unluckyPrimesArePassedOver() {
    Iterator<WordPrime> supply = WordPrime.forLength(3);
    String product =
        Stream.generate(supply::next)
            .limit(9)
            .map(prime -> Long.toString(prime.value()))
            .collect(Collectors.joining("*"));
    for (String entry : List.of(product, "1/(" + product + ")")) {
      LyapunovProblem problem =
          LyapunovProblem.of(matrix("-" + entry + " 1; 0 -2"), matrix("1 0; 0 1"));
      assertThat(solve(problem, "frobenius").x()).isEqualTo(solve(problem, "kronecker").x());
    }
  }

  @Test
  void aShortAnswerNeedsFewPrimes() {
    AtomicLong primes = new AtomicLong();
    MatrixValue a = MatrixValue.ofRationals(90, 90, (i, j) -> Rational.of(i == j ? -1 - i % 7 : 0));
    MatrixValue x =
        LOCUS
            .solve(
                LyapunovProblem.of(a, MatrixValue.ofRationals(90, 90, (i, j) -> Rational.ONE)),
                Settings.defaults()
                    .withProgress(
                        (stage, done, total) ->
                            primes.accumulateAndGet(stage.equals("primes") ? done : 0, Math::max)))
            .x();
    assertThat(x)
        .isEqualTo(MatrixValue.ofRationals(90, 90, (i, j) -> Rational.of(1, 2 + i % 7 + j % 7)));
    assertThat(primes).hasValueBetween(1, 32);
  }

  /** M v′ = −K(E x + ζ v) with K = tridiag(−1, 2, −1), as in Sections 4.5 and 4.6. */
  private static LyapunovProblem chain(int masses, String m, String e, String zeta) {
    int n = 2 * masses;
    return LyapunovProblem.of(
            table(
                n,
                (i, j) ->
                    i % 2 == 0
                        ? (j == i + 1 ? "1" : "0")
                        : (i / 2 == j / 2 ? -2 : Math.abs(i / 2 - j / 2) == 1 ? 1 : 0)
                            + "*"
                            + (j % 2 == 0 ? e : zeta)
                            + "/"
                            + m),
            table(n, (i, j) -> i == j && i % 2 == 1 ? "1" : "0"))
        .withTransposed(true);
  }

  private static MatrixValue table(int n, MatrixValue.Entries<String> entries) {
    return matrix(
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    IntStream.range(0, n)
                        .mapToObj(j -> entries.at(i, j))
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining(";")));
  }

  @Test
  void theThesisExampleWithFiveMasses() {
    for (String method : METHODS) {
      MatrixValue x = solve(chain(5, "10000", "1", "1"), method).x();
      assertThat(IntStream.range(0, 10).mapToObj(j -> x.text(1, j)))
          .containsExactly(
              "0", "12500/3", "0", "10000/3", "0", "2500", "0", "5000/3", "0", "2500/3");
    }
  }

  @Test
  void theMassChainWithParameters() {
    for (int k : new int[] {2, 5}) {
      // E/(2ζ)·I on the positions and M/(2ζ)·K⁻¹ on the velocities.
      MatrixValue expected =
          table(
              2 * k,
              (i, j) ->
                  i % 2 != j % 2
                      ? "0"
                      : i % 2 == 0
                          ? (i == j ? "E/(2*ζ)" : "0")
                          : "M/(2*ζ)*"
                              + (Math.min(i, j) / 2 + 1) * (k - Math.max(i, j) / 2)
                              + "/"
                              + (k + 1));
      for (String method : WITH_PARAMETERS) {
        MatrixSolution found = solve(chain(k, "M", "E", "ζ"), method);
        assertThat(found.x()).as(method).isEqualTo(expected);
        assertThat(found.validIf()).map(Object::toString).startsWith("E", "M", "ζ");
        assertThat(found.validIf())
            .isEqualTo(solve(chain(k, "M", "E", "ζ"), "kronecker").validIf());
      }
    }
  }

  @Property(tries = 12)
  void parametersSpecialiseToNumbers(@ForAll Time time, @ForAll long seed) {
    Random random = new Random(seed);
    List<String> pool = List.of("0", "1", "-2", "a", "-b", "1/a", "a+b", "(a+1i)", "b/3");
    List<String> texts =
        Stream.generate(
                () ->
                    String.format(
                        "%s %s; %s %s",
                        random.ints(4, 0, pool.size()).mapToObj(pool::get).toArray()))
            .limit(2)
            .toList();
    Function<UnaryOperator<String>, SylvesterProblem> pose =
        put ->
            SylvesterProblem.of(
                    matrix(put.apply(texts.get(0))),
                    matrix(put.apply("7*b 1; 0 a+11")),
                    matrix(put.apply(texts.get(1))))
                .withTime(time);
    UnaryOperator<String> values = text -> text.replace("a", "(17/5)").replace("b", "(-23)");
    MatrixValue x = solve(pose.apply(text -> text), "kronecker").x();
    assertThat(table(2, (i, j) -> values.apply(x.text(i, j).replace(" ", ""))))
        .isEqualTo(LOCUS.solve(pose.apply(values)).x());
    assertThat(solve(pose.apply(text -> text), "integer").x()).isEqualTo(x);
  }

  @Test
  void theConditionCoversWhatCancelsInX() {
    MatrixSolution found =
        LOCUS.solve(
            LyapunovProblem.of(matrix("a 0; 0 b"), matrix("1 0; 0 1")).withE(matrix("1 0; 0 e")));
    assertThat(found.x()).hasToString("[[-1/(2*a), 0], [0, -1/(2*b*e)]]");
    assertThat(found.validIf()).map(Object::toString).containsExactly("a", "b", "e", "a*e + b");
  }

  @Test
  void theCostIsTheIntegralAlongTheMotion() {
    // 2x′ = −6x from x = 5: the integral of 4x² is 100/6.
    LyapunovProblem problem =
        LyapunovProblem.of(matrix("-6"), matrix("4"))
            .withE(matrix("2"))
            .withInitialState(matrix("5"))
            .withTransposed(true);
    assertThat(LOCUS.solve(problem).cost()).contains(matrix("50/3"));
    assertThat(solve(problem, "schur").cost().orElseThrow().toMatrix().re(0, 0))
        .isCloseTo(50.0 / 3, within(1e-13));
    assertThat(
            LOCUS
                .solve(LyapunovProblem.of(matrix("1"), matrix("1")).withInitialState(matrix("1")))
                .warnings())
        .singleElement()
        .asString()
        .contains("not stable");
  }

  @Test
  void namesTheEigenvaluesThatCollide() {
    MatrixValue q = MatrixValue.identity(2);
    assertThatThrownBy(() -> LOCUS.solve(LyapunovProblem.of(matrix("1 3; 1 -1"), q)))
        .hasMessageEndingWith(
            "the eigenvalues 2 and -2 of A are mirror images in the imaginary axis");
    assertThatThrownBy(() -> LOCUS.solve(LyapunovProblem.of(matrix("0 2; -2 0"), q)))
        .hasMessageContaining("the eigenvalue 2i of A lies on the imaginary axis");
    assertThatThrownBy(
            () ->
                LOCUS.solve(LyapunovProblem.of(matrix("2i 1; 0 0.5i"), q).withTime(Time.DISCRETE)))
        .hasMessageEndingWith("2i and 0.5i of A are mirror images in the unit circle");
    assertThatThrownBy(
            () -> LOCUS.solve(SylvesterProblem.of(matrix("3"), matrix("1 1; 0 -3"), matrix("1 1"))))
        .hasMessageEndingWith("3 of A and -3 of B sum to 0");
    assertThatThrownBy(() -> LOCUS.solve(LyapunovProblem.of(matrix("0 1; -k 0"), q)))
        .hasMessageContainingAll("for all values", "λ^2 + k = 0");
    MatrixValue skew =
        MatrixValue.ofRationals(20, 20, (i, j) -> Rational.of(Math.abs(i - j) == 1 ? i - j : 0));
    assertThatThrownBy(() -> LOCUS.solve(LyapunovProblem.of(skew, MatrixValue.identity(20))))
        .hasMessageContainingAll("lies on the imaginary axis", "and more");
  }

  @Test
  void refusesWhatIsPastALimit() {
    MatrixValue large = MatrixValue.identity(501);
    assertThatThrownBy(() -> LOCUS.solve(LyapunovProblem.of(large, large)))
        .hasMessageContainingAll("limit of 500", "--method schur");
    assertThatThrownBy(() -> solve(LyapunovProblem.of(matrix("-a"), matrix("1")), "modular"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("needs numbers");
  }
}
