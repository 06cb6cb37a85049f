package dev.locus.testkit.internal.checks;

import static dev.locus.testkit.internal.checks.Fixtures.BACKEND;
import static dev.locus.testkit.internal.checks.Fixtures.LOCUS;
import static dev.locus.testkit.internal.checks.Fixtures.cube;
import static dev.locus.testkit.internal.checks.Fixtures.distance;
import static dev.locus.testkit.internal.checks.Fixtures.table;
import static dev.locus.testkit.internal.checks.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.Settings;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.math.Matrix;
import dev.locus.formats.RelationFiles;
import dev.locus.formats.Tables;
import dev.locus.testkit.SharedData;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
  private static Matrix sample(int rows, double noise, DoubleBinaryOperator law) {
    Random random = new Random(rows);
    Matrix u = cube(random, rows, 3, false);
    return Matrix.real(
        rows,
        4,
        (i, j) ->
            j < 3
                ? 2 + u.re(i, j)
                : law.applyAsDouble(2 + u.re(i, 0), 2 + u.re(i, 1))
                    + noise * random.nextGaussian());
  }

  @ParameterizedTest
  @CsvSource({"60, 0", "600, 0.001", "30000, 0.01"})
  void recoversASparseModelWithoutFlags(int rows, double noise) {
    Fit fit =
        LOCUS.fit(
            table(sample(rows, noise, (x, y) -> 3 + 2 * x * x * y)), "x4", FitOptions.defaults());
    assertThat(fit.model().polynomial().terms()).hasSize(2);
    assertThat(distance(fit.model().polynomial(), "2*x1^2*x2 + 3")).isLessThan(1e-8 + noise);
  }

  @Test
  void triesCubicsInElevenInputs() {
    Matrix u = cube(new Random(1), 700, 11, false);
    Matrix rows =
        Matrix.real(700, 12, (i, j) -> j < 11 ? u.re(i, j) : u.re(i, 0) * u.re(i, 5) * u.re(i, 10));
    assertThat(LOCUS.fit(table(rows), "x12", FitOptions.defaults()).chosen().trainRmse())
        .isLessThan(1e-9);
  }

  @Test
  void heldOutRowsPlayNoPartInTheChoice() {
    Matrix rows = sample(200, 0.05, (x, y) -> Math.sin(x * y));
    Matrix spoiled = Matrix.real(200, 4, (i, j) -> i < 160 ? rows.re(i, j) : 100 * rows.re(i, j));
    Fit fit = LOCUS.fit(table(rows), "x4", FitOptions.defaults().withHoldout(0.2));
    assertThat(LOCUS.fit(table(spoiled), "x4", FitOptions.defaults().withHoldout(0.2)).model())
        .isEqualTo(fit.model());
    Matrix heldOut = rows.block(160, 0, 40, 4);
    assertThat(fit.chosen().holdoutRmse().orElseThrow())
        .isCloseTo(
            values(fit.model().polynomial(), heldOut).minus(heldOut.selectColumns(3)).norm()
                / Math.sqrt(40),
            within(1e-9));
  }

  @Test
  void validationErrorIsThatOfRefittingWithoutEachFold() {
    Matrix rows = sample(100, 0.1, (x, y) -> x * y);
    Matrix a = Matrix.real(100, 4, (i, j) -> j < 3 ? rows.re(i, j) : 1);
    double squares = 0;
    for (int fold = 0; fold < 5; fold++) {
      int own = fold;
      IntToDoubleFunction others = i -> i / 5 % 5 == own ? 0 : 1;
      Matrix errors =
          BACKEND
              .multiply(
                  a,
                  BACKEND.leastSquares(
                      a.scaleRows(others), rows.selectColumns(3).scaleRows(others)))
              .minus(rows.selectColumns(3));
      squares += Math.pow(errors.scaleRows(i -> 1 - others.applyAsDouble(i)).norm(), 2);
    }
    assertThat(
            LOCUS
                .fit(table(rows), "x4", FitOptions.defaults())
                .linear()
                .validationRmse()
                .orElseThrow())
        .isCloseTo(Math.sqrt(squares / 100), within(1e-12));
  }

  @Test
  void aSubidealModelVanishesWithItsGenerator() {
    Fit fit =
        LOCUS.fit(
            table(sample(300, 0.01, (x, y) -> x * Math.sqrt(y))),
            "x4",
            FitOptions.defaults()
                .withSubideal(List.of(RelationFiles.parsePolynomial("x1", List.of("x1")))));
    assertThat(fit.model().predict(0, 2.5, 1.5)).isZero();
    assertThat(fit.chosen().trainRmse()).isLessThan(0.012);
  }

  @Test
  void rowsOfWeightZeroAreIgnored() {
    Matrix rows =
        Matrix.real(50, 3, (i, j) -> j == 0 ? i : j == 1 ? i % 2 : i % 2 == 1 ? 2 * i + 1 : 1000);
    assertThat(
            distance(
                LOCUS
                    .fit(table(rows), "x3", FitOptions.defaults().withWeights("x2"))
                    .model()
                    .polynomial(),
                "2*x1 + 1"))
        .isLessThan(1e-9);
  }

  @Test
  void leastSquaresRouteUsesTheWholeOrderIdeal() {
    Matrix rows = sample(100, 0.1, (x, y) -> x);
    Fit fit =
        LOCUS.solve(
            new FitProblem(table(rows), "x4", FitOptions.defaults().withEps(0.01).withMaxDegree(2)),
            Settings.defaults().withMethod("abm-least-squares"));
    assertThat(fit.model().polynomial().terms()).hasSize(10);
  }

  @Test
  void beatsCubicRidgeOnThePowerPlant() {
    Fit fit =
        LOCUS.fit(
            Tables.read(SharedData.file("tables/ccpp_fold1.txt")),
            "x5",
            FitOptions.defaults().withHoldout(0.2));
    assertThat(fit.linear().holdoutRmse().orElseThrow()).isCloseTo(4.662, within(1e-3));
    assertThat(fit.chosen().holdoutRmse().orElseThrow()).isLessThanOrEqualTo(4.25);
  }
}
