package dev.locus.testkit.internal.checks;

import static dev.locus.testkit.internal.checks.Fixtures.LOCUS;
import static dev.locus.testkit.internal.checks.Fixtures.cube;
import static dev.locus.testkit.internal.checks.Fixtures.distance;
import static dev.locus.testkit.internal.checks.Fixtures.points;
import static dev.locus.testkit.internal.checks.Fixtures.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.api.fit.AnomalyProblem;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.relations.Law;
import dev.locus.api.relations.Noise;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.table.Table;
import dev.locus.formats.RelationFiles;
import dev.locus.testkit.internal.PlantedLaws;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LawsTest {
  static List<PlantedLaws.Case> cases() {
    return PlantedLaws.CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void recoversPlantedLaws(PlantedLaws.Case planted) {
    List<Law> laws =
        LOCUS.relations(planted.table(2000, 0.001, 1), RelationOptions.defaults()).laws();
    assertThat(planted.isRecoveredBy(laws, RelationFiles::parsePolynomial))
        .as(laws.toString())
        .isTrue();
    assertThat(laws).allSatisfy(law -> assertThat(law.typicalError()).isBetween(0.0008, 0.0012));
  }

  @Property(tries = 12, shrinking = ShrinkingMode.OFF)
  void independentColumnsHaveNoLaw(@ForAll long seed) {
    Random random = new Random(seed);
    List<DoubleSupplier> sorts =
        List.of(
            random::nextDouble,
            random::nextGaussian,
            () -> Math.exp(2 * random.nextGaussian()),
            () -> random.nextInt(3),
            () -> 1 / random.nextDouble(),
            () -> random.nextInt(20) == 0 ? random.nextDouble() : 0);
    int[] chosen = random.ints(random.nextInt(1, 6), 0, sorts.size()).toArray();
    Matrix points =
        Matrix.real(
            List.of(15, 40, 200, 1500).get(random.nextInt(4)),
            chosen.length,
            (i, j) -> sorts.get(chosen[j]).getAsDouble());
    assertThat(LOCUS.relations(table(points), RelationOptions.defaults()).laws())
        .filteredOn(law -> law.kind() != Law.Kind.CONSTANT)
        .isEmpty();
  }

  @Test
  void repeatedRowsConfirmNothing() {
    Matrix u = cube(new Random(6), 20, 3, false);
    for (int different : new int[] {8, 20}) {
      assertThat(lawsOf(Matrix.real(400, 3, (i, j) -> u.re(i % different, j)))).isEmpty();
    }
  }

  @Test
  void findsAShortLawInFewRows() {
    Matrix u = cube(new Random(7), 12, 2, false);
    assertIsProduct(
        lawsOf(Matrix.real(12, 3, (i, j) -> j < 2 ? u.re(i, j) : u.re(i, 0) * u.re(i, 1))));
  }

  @Test
  void grossOutliersDoNotBendALaw() {
    Matrix u = cube(new Random(8), 500, 2, false);
    assertIsProduct(
        lawsOf(
            Matrix.real(
                500,
                3,
                (i, j) -> j < 2 ? u.re(i, j) : i % 200 == 5 ? -99 : u.re(i, 0) * u.re(i, 1))));
  }

  @Test
  void aSwitchGivesOneLawForBothPositions() {
    Random random = new Random(9);
    Matrix u = cube(random, 1000, 2, false);
    Matrix points =
        Matrix.real(
            1000,
            4,
            (i, j) ->
                j == 0
                    ? i % 2
                    : (j < 3 ? 1e-3 : 6e-3) * random.nextGaussian()
                        + (j < 3
                            ? 2 + u.re(i, j - 1)
                            : 2 + u.re(i, 0) + 3 * (i % 2) * (2 + u.re(i, 1))));
    assertThat(lawsOf(points))
        .singleElement()
        .satisfies(
            law ->
                assertThat(distance(law.polynomial(), "x1*x3 + 1/3*x2 - 1/3*x4")).isLessThan(0.01));
  }

  private static List<Law> lawsOf(Matrix points) {
    return LOCUS.relations(table(points), RelationOptions.defaults()).laws();
  }

  private static void assertIsProduct(List<Law> laws) {
    assertThat(laws).map(Law::toString).containsExactly("x1*x2 - x3 = 0");
    assertThat(laws.get(0).suggestion()).isEmpty();
  }

  @Test
  void reportsConstantAndDuplicatedColumns() {
    Matrix u = cube(new Random(3), 500, 2, false);
    List<Law> laws =
        LOCUS
            .relations(
                table(Matrix.real(500, 4, (i, j) -> j == 1 ? 0.1 : u.re(i, j == 2 ? 1 : 0))),
                RelationOptions.defaults())
            .laws();
    assertThat(laws)
        .map(law -> law.kind() + " " + law + " " + law.redundant())
        .containsExactly("CONSTANT x2 - 0.1 = 0 [x2]", "DUPLICATE x1 - x4 = 0 [x4]");
  }

  @Test
  void suggestsRoundCoefficientsOnlyWhereTheyFit() {
    Random random = new Random(4);
    Matrix u = cube(random, 2000, 2, false);
    Matrix points =
        Matrix.real(
            2000,
            3,
            (i, j) ->
                1e-3 * random.nextGaussian()
                    + (j < 2 ? u.re(i, j) : u.re(i, 0) * u.re(i, 1) / 2 + 0.61803 * u.re(i, 0)));
    Law law = LOCUS.relations(table(points), RelationOptions.defaults()).laws().get(0);
    assertThat(law.redundant()).contains("x3");
    assertThat(law.suggestion().orElseThrow().coefficient(Monomial.of(0, 0, 1)))
        .contains(Complex.of(-2));
    assertThat(law.suggestion().orElseThrow().coefficient(Monomial.of(1, 0, 0)))
        .isEqualTo(law.polynomial().coefficient(Monomial.of(1, 0, 0)));
  }

  @Test
  void aKnownNoiseRejectsLawsThatMissIt() {
    Table table = PlantedLaws.CASES.get(0).table(500, 0.01, 2);
    assertThat(
            LOCUS
                .relations(table, RelationOptions.defaults().withNoise(Noise.parse(List.of("1%"))))
                .laws())
        .hasSize(1);
    assertThat(
            LOCUS
                .relations(
                    table, RelationOptions.defaults().withNoise(Noise.parse(List.of("0.1%"))))
                .laws())
        .isEmpty();
  }

  @Test
  void exactDataGivesTheExactLaw() {
    PlantedLaws.Case planted = PlantedLaws.CASES.get(0);
    List<Law> laws = LOCUS.relations(planted.table(300, 0, 3), RelationOptions.defaults()).laws();
    assertThat(laws)
        .singleElement()
        .satisfies(
            law -> assertThat(distance(law.polynomial(), planted.laws().get(0))).isLessThan(1e-9));
  }

  @Test
  void savedLawsScoreAnomalies() {
    Random random = new Random(5);
    IntFunction<Matrix> circle =
        spoiled ->
            Matrix.ofRows(
                IntStream.range(0, 400)
                    .mapToObj(
                        i ->
                            DoubleStream.of(Math.cos(i), Math.sin(i))
                                .map(
                                    x ->
                                        x * (i == spoiled ? 0.95 : 1)
                                            + 1e-3 * random.nextGaussian())
                                .toArray())
                    .toArray(double[][]::new));
    Matrix scores =
        LOCUS
            .solve(
                new AnomalyProblem(
                    LOCUS.relations(table(circle.apply(-1)), RelationOptions.defaults()),
                    table(circle.apply(17))))
            .values();
    assertThat(IntStream.range(0, 400).filter(i -> scores.re(i, 0) > 5)).containsExactly(17);
    assertThat(scores.re(17, 0)).isCloseTo(50, withinPercentage(25));
  }
}
