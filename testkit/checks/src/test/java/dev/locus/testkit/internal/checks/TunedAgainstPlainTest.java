package dev.locus.testkit.internal.checks;

import static dev.locus.testkit.internal.checks.Fixtures.BACKEND;
import static dev.locus.testkit.internal.checks.Fixtures.BACKENDS;
import static dev.locus.testkit.internal.checks.Fixtures.LOCUS;
import static dev.locus.testkit.internal.checks.Fixtures.cube;
import static dev.locus.testkit.internal.checks.Fixtures.distance;
import static dev.locus.testkit.internal.checks.Fixtures.eps;
import static dev.locus.testkit.internal.checks.Fixtures.length;
import static dev.locus.testkit.internal.checks.Fixtures.points;
import static dev.locus.testkit.internal.checks.Fixtures.relations;
import static dev.locus.testkit.internal.checks.Fixtures.table;
import static dev.locus.testkit.internal.checks.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.relations.Scaling;
import dev.locus.formats.Tables;
import dev.locus.testkit.SharedData;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class TunedAgainstPlainTest {
  @Property(tries = 90, shrinking = ShrinkingMode.OFF)
  void tunedPathAgreesWithOneSvdForEachTerm(
      @ForAll long seed, @ForAll boolean complex, @ForAll boolean strict) {
    Random random = new Random(seed);
    String method = List.of("abm", "bb-abm", "gradient-abm").get(random.nextInt(3));
    Matrix cube =
        cube(
            random,
            random.nextInt(method.equals("gradient-abm") ? 40 : 3, 60),
            random.nextInt(1, 4),
            complex);
    // Gradient ABM works around the mean.
    Matrix points =
        method.equals("gradient-abm")
            ? cube.minus(
                BACKEND.multiply(
                    Matrix.real(cube.rows(), cube.rows(), (i, j) -> 1.0 / cube.rows()), cube))
            : cube;
    double eps =
        Math.pow(10, random.nextDouble(-1.5, 0)) * (method.equals("gradient-abm") ? 0.5 : 1.5);
    Relations found =
        LOCUS.solve(
            new RelationProblem(table(points), eps(eps).withStrict(strict).withMaxDegree(4)),
            Settings.defaults().withMethod(method).withBackend(BACKENDS.get(random.nextInt(3))));
    PlainAbm plain = new PlainAbm(points, method, eps, strict, 4, PlainAbm.DEGREVLEX, BACKEND);

    assertThat(found.orderIdeal()).isEqualTo(plain.orderIdeal);
    assertThat(found.relations())
        .zipSatisfy(
            plain.relations,
            (relation, expected) -> {
              Polynomial<Complex> polynomial =
                  Polynomial.of(found.variables(), expected.coefficients());
              assertThat(relation.borderTerm()).isEqualTo(expected.border());
              assertThat(relation.forced()).isEqualTo(expected.forced());
              assertThat(relation.residual()).isCloseTo(expected.residual(), within(1e-9));
              assertThat(relation.rms() * Math.sqrt(points.rows()))
                  .isCloseTo(
                      values(relation.polynomial(), points).norm(),
                      within(1e-9 * length(polynomial)));
              assertThat(distance(relation.polynomial(), polynomial))
                  .isLessThan(1e-7 * length(polynomial));
            });
  }

  @Example
  void findsExactRelationsWhereTheNormalEquationsFail() {
    Matrix u = cube(new Random(1), 20_000, 3, false);
    Matrix points =
        Matrix.real(
            u.rows(),
            4,
            (i, j) ->
                j < 2
                    ? u.re(i, j)
                    : j == 2 ? u.re(i, 0) * u.re(i, 1) : u.re(i, 0) + 1e-8 * u.re(i, 2));
    Relations found = relations(points, "abm", eps(1e-9).withMaxDegree(1));
    assertThat(found.relations()).as("a deviation of 1e-8 is no relation").isEmpty();
    Relations exact = relations(points.block(0, 0, u.rows(), 3), "abm", eps(1e-9).withMaxDegree(2));
    assertThat(exact.relations())
        .singleElement()
        .satisfies(
            relation ->
                assertThat(distance(relation.polynomial(), "x1*x2 - x3")).isLessThan(1e-12));
  }

  @Example
  void threadsDoNotChangeTheResult() {
    RelationProblem problem =
        new RelationProblem(table(cube(new Random(2), 30_000, 2, false)), eps(12).withMaxDegree(5));
    assertThat(LOCUS.solve(problem, Settings.defaults().withThreads(1)))
        .isEqualTo(LOCUS.solve(problem, Settings.defaults().withThreads(3)));
  }

  @Example
  void backendsAgreeOnThePowerPlant() {
    RelationProblem problem =
        new RelationProblem(
            Tables.read(SharedData.file("tables/Folds5x2_pp.xlsx")),
            eps(3).withScaling(Scaling.RANGE).withMaxDegree(4));
    List<Relations> results =
        BACKENDS.stream()
            .map(name -> LOCUS.solve(problem, Settings.defaults().withBackend(name)))
            .toList();
    assertThat(results.get(0).relations()).isNotEmpty();
    assertThat(results)
        .allSatisfy(
            other ->
                assertThat(other.relations())
                    .zipSatisfy(
                        results.get(0).relations(),
                        (a, b) ->
                            assertThat(distance(a.polynomial(), b.polynomial()))
                                .isLessThan(1e-8 * length(b.polynomial()))));
  }
}
