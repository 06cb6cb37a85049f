package dev.locus.reduction.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.api.reduction.DiagonalQuadraticProblem;
import dev.locus.api.reduction.MultiplicationMatrices;
import dev.locus.api.reduction.MultiplicationProblem;
import dev.locus.api.reduction.QuadraticSolutions;
import dev.locus.api.systems.MatrixValue;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DiagonalQuadraticTest {
  @Property(tries = 15)
  void findsAllSolutionsWithAConstantTerm(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n, @ForAll boolean byMatrices) {
    Random random = new Random(seed);
    Matrix m =
        Matrix.complex(n, n, (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()));
    Matrix mu = Matrix.real(n, 1, (i, j) -> random.nextGaussian());
    QuadraticSolutions found =
        Models.LOCUS.solve(
            new DiagonalQuadraticProblem(MatrixValue.of(m), MatrixValue.of(mu)),
            Settings.defaults().withMethod(byMatrices ? "matrix" : "global"));
    assertThat(found.complete()).isTrue();
    assertThat(found.warnings()).isEmpty();
    assertThat(found.solutions())
        .hasSize(1 << n)
        .allSatisfy(
            solution -> {
              List<Complex> x = solution.point();
              assertThat(solution.radius()).isLessThan(1e-8);
              for (int i = 0; i < n; i++) {
                Complex residual = x.get(i).times(x.get(i)).minus(mu.get(i, 0));
                for (int j = 0; j < n; j++) {
                  residual = residual.minus(m.get(i, j).times(x.get(j)));
                }
                assertThat(residual.abs()).isLessThan(1e-11);
              }
            });
  }

  @Test
  void doesNotCountAMultipleSolution() {
    // x² = y and y² = 3y − 2x hold at (0, 0), (−2, 4) and, twice, at (1, 1).
    QuadraticSolutions found =
        Models.LOCUS.solve(
            new DiagonalQuadraticProblem(
                MatrixValue.ofIntegers(new long[] {0, 1}, new long[] {-2, 3}),
                MatrixValue.zero(2, 1)));
    assertThat(found.complete()).isFalse();
    assertThat(found.solutions())
        .extracting(solution -> Math.round(solution.point().get(1).re()))
        .containsExactlyInAnyOrder(0L, 4L);
  }

  @Test
  void buildsTheMatrixOfTheAppendix() {
    List<String> printed =
        List.of(
            "0 0 0 0 0 0 0 0",
            "1 m11 0 0 m21*m12 0 m31*m13 m21*m32*m13+m31*m23*m12",
            "0 m12 0 0 m22*m12 0 m32*m13 m22*m32*m13+m32*m23*m12",
            "0 m13 0 0 m23*m12 0 m33*m13 m23*m32*m13+m33*m23*m12",
            "0 0 1 0 m11 0 0 m31*m13",
            "0 0 0 0 m13 0 m12 m22*m12+m33*m13",
            "0 0 0 1 0 0 m11 m21*m12",
            "0 0 0 0 0 1 0 m11");
    // The paper lists 1, x1, x2, x3, x1x2, x2x3, x1x3, x1x2x3.
    int[] place = {0, 1, 2, 4, 3, 6, 5, 7};
    MultiplicationMatrices found = Models.LOCUS.solve(MultiplicationProblem.symbolic(3));
    assertThat(found.basis().get(6)).isEqualTo(Monomial.of(0, 1, 1));
    for (int i = 0; i < 8; i++) {
      for (int j = 0; j < 8; j++) {
        assertThat(terms(found.matrices().get(0).text(place[i], place[j])))
            .as("row %d, column %d", i, j)
            .isEqualTo(terms(printed.get(i).split(" ", -1)[j]));
      }
    }
  }

  @Property(tries = 5)
  void exactMatricesCommuteAndSolveTheSystem(@ForAll long seed) {
    Random random = new Random(seed);
    MatrixValue m =
        MatrixValue.ofRationals(
            3, 3, (i, j) -> Rational.of(random.nextInt(19) - 9, 1 + random.nextInt(4)));
    MatrixValue mu = MatrixValue.ofRationals(3, 1, (i, j) -> Rational.of(random.nextInt(19) - 9));
    List<FieldMatrix<GaussianRational>> x =
        Models.LOCUS.solve(new MultiplicationProblem(m, mu)).matrices().stream()
            .map(a -> FieldMatrix.of(Fields.GAUSSIAN_RATIONALS, 8, 8, a::exact))
            .toList();
    for (int i = 0; i < 3; i++) {
      FieldMatrix<GaussianRational> right =
          FieldMatrix.identity(Fields.GAUSSIAN_RATIONALS, 8).map(mu.exact(i, 0)::times);
      for (int j = 0; j < 3; j++) {
        right = right.plus(x.get(j).map(m.exact(i, j)::times));
        assertThat(x.get(i).times(x.get(j))).isEqualTo(x.get(j).times(x.get(i)));
      }
      assertThat(x.get(i).times(x.get(i))).isEqualTo(right);
    }
  }

  private static Set<List<String>> terms(String sum) {
    return Arrays.stream(sum.replace(" ", "").split("\\+"))
        .map(term -> Arrays.stream(term.split("\\*")).sorted().toList())
        .collect(Collectors.toSet());
  }
}
