package dev.locus.recovery;

import static dev.locus.recovery.Fixtures.LOCUS;
import static dev.locus.recovery.Fixtures.method;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.recovery.Diagonalization;
import dev.locus.api.recovery.DiagonalizationOptions;
import dev.locus.api.recovery.DiagonalizationProblem;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.formats.RecoveryFiles;
import dev.locus.numeric.internal.ejml.EjmlBackend;
import dev.locus.testkit.Generators;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiagonalizationTest {
  private static final LinearAlgebra ALGEBRA = new EjmlBackend();
  private static final List<String> ITERATIONS =
      List.of("simqdiag", "simqdiag-cold", "shear-rotation");
  private static final DiagonalizationProblem EXAMPLE =
      RecoveryFiles.readDiagonalization(Fixtures.resource("recovery/limbeck-5.3.34.yaml"));

  enum Kind {
    REAL,
    COMPLEX,
    REAL_WITH_COMPLEX_EIGENVALUES
  }

  @Test
  void theDefaultReachesTheMinimumOfExample5334() {
    Diagonalization result = LOCUS.solve(EXAMPLE);

    assertThat(result.offDiagonal())
        .isBetween(0.000718, 0.000719)
        .isCloseTo(offDiagonal(EXAMPLE.matrices(), result.transform()), within(1e-10));
    assertThat(result.transform().isComplex()).isFalse();
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void theColdStartsFollowTable51() {
    List<Double> limbeck = LOCUS.solve(EXAMPLE, method("simqdiag-cold")).history();
    List<Double> fuAndGao = LOCUS.solve(EXAMPLE, method("shear-rotation")).history();

    assertThat(limbeck.get(6)).isCloseTo(54.6, within(3.0));
    assertThat(fuAndGao.get(6)).isCloseTo(76.0, within(3.0));
    assertThat(limbeck.get(12)).isLessThan(0.002).isLessThan(fuAndGao.get(12));
  }

  @Property(tries = 120)
  void jointEigenvaluesAreFoundToTheNoise(@ForAll Kind kind, @ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 * random.nextInt(1, 4);
    boolean pairs = kind == Kind.REAL_WITH_COMPLEX_EIGENVALUES;
    Matrix values = Generators.gaussian(size, 3, kind != Kind.REAL, random);
    List<List<Complex>> expected =
        IntStream.range(0, size)
            .mapToObj(
                k ->
                    IntStream.range(0, 3)
                        .mapToObj(
                            h ->
                                pairs && k % 2 == 1
                                    ? values.get(k - 1, h).conjugate()
                                    : values.get(k, h))
                        .toList())
            .toList();
    Matrix v =
        Generators.gaussian(size, size, kind == Kind.COMPLEX, random)
            .plus(Matrix.identity(size).times(4));
    List<Matrix> matrices = new ArrayList<>();
    for (int index = 0; index < 3; index++) {
      int h = index;
      Matrix core =
          pairs
              ? Matrix.real(
                  size,
                  size,
                  (i, j) ->
                      i == j
                          ? expected.get(i).get(h).re()
                          : i / 2 == j / 2 ? expected.get(i).get(h).im() : 0)
              : Matrix.complex(
                  size, size, (i, j) -> i == j ? expected.get(i).get(h) : Complex.ZERO);
      matrices.add(
          ALGEBRA
              .solve(v, ALGEBRA.multiply(core, v))
              .plus(Generators.gaussian(size, size, false, random).times(1e-9)));
    }

    Diagonalization result =
        LOCUS.solve(
            DiagonalizationProblem.of(matrices),
            method(ITERATIONS.get(random.nextInt(3)))
                .withBackend(Fixtures.BACKENDS.get(random.nextInt(3))));

    assertThat(result.converged()).isTrue();
    assertThat(Fixtures.gap(result.jointEigenvalues(), expected)).isLessThan(1e-6);
    assertThat(offDiagonal(matrices, result.transform())).isLessThan(1e-12);
    assertThat(result.transform().isComplex()).isEqualTo(kind != Kind.REAL);
  }

  @Test
  void repeatedEigenvaluesAndExtremeSizesAreNoObstacle() {
    Matrix a =
        Matrix.ofRows(new double[] {2, 1, 1}, new double[] {1, 2, 1}, new double[] {1, 1, 2});
    for (double scale : new double[] {1e-200, 1, 1e140}) {
      Diagonalization result =
          LOCUS.solve(DiagonalizationProblem.of(List.of(a.times(scale), Matrix.zero(3, 3))));
      assertThat(
              result.diagonals().get(0).stream()
                  .mapToDouble(z -> z.re() / scale)
                  .sorted()
                  .toArray())
          .containsExactly(new double[] {1, 1, 4}, within(1e-13));
      assertThat(result.warnings()).isEmpty();
    }
  }

  @Test
  void failuresAreReported() {
    Diagonalization cut =
        LOCUS.solve(
            EXAMPLE.withOptions(DiagonalizationOptions.defaults().withMaxSweeps(2)),
            method("simqdiag-cold"));
    assertThat(cut.converged()).isFalse();
    assertThat(cut.history()).hasSize(3);
    assertThat(cut.warnings()).anyMatch(warning -> warning.contains("did not converge"));

    Matrix flip = Matrix.ofRows(new double[] {0, 1}, new double[] {1, 0});
    Matrix mirror = Matrix.ofRows(new double[] {1, 0}, new double[] {0, -1});
    assertThat(LOCUS.solve(DiagonalizationProblem.of(List.of(flip, mirror))).warnings())
        .anyMatch(warning -> warning.contains("50%"));

    Matrix jordan = Matrix.ofRows(new double[] {1, 1}, new double[] {0, 1});
    assertThat(LOCUS.solve(DiagonalizationProblem.of(List.of(jordan))).warnings())
        .anyMatch(warning -> warning.contains("cannot be diagonalised"));
  }

  @Test
  void theThresholdSkipsSmallEntries() {
    DiagonalizationProblem problem =
        DiagonalizationProblem.of(
            List.of(Matrix.ofRows(new double[] {10, 0.01}, new double[] {0.02, 20})));
    Settings cold = method("simqdiag-cold");

    assertThat(
            LOCUS
                .solve(
                    problem.withOptions(DiagonalizationOptions.defaults().withThreshold(0.03)),
                    cold)
                .offDiagonal())
        .isCloseTo(0.0005, within(1e-15));
    assertThat(
            LOCUS
                .solve(
                    problem.withOptions(DiagonalizationOptions.defaults().withThreshold(0.015)),
                    cold)
                .offDiagonal())
        .isLessThan(1e-9);
  }

  @Test
  void aTimeOutStopsEveryIteration() {
    Random random = new Random(1);
    DiagonalizationProblem unrelated =
        DiagonalizationProblem.of(
            Stream.generate(() -> Generators.gaussian(80, 80, false, random)).limit(5).toList());
    ITERATIONS.forEach(method -> Fixtures.assertTimesOut(unrelated, method(method)));
  }

  private static double offDiagonal(List<Matrix> matrices, Matrix v) {
    return matrices.stream()
        .map(a -> ALGEBRA.solve(v, ALGEBRA.multiply(a, v)))
        .mapToDouble(
            d ->
                Math.pow(
                    Matrix.complex(
                            d.rows(), d.rows(), (i, j) -> i == j ? Complex.ZERO : d.get(i, j))
                        .norm(),
                    2))
        .sum();
  }
}
