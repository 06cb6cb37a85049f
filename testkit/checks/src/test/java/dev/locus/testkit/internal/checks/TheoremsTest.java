package dev.locus.testkit.internal.checks;

import static dev.locus.testkit.internal.checks.Fixtures.BACKEND;
import static dev.locus.testkit.internal.checks.Fixtures.FIVE_POINTS;
import static dev.locus.testkit.internal.checks.Fixtures.LOCUS;
import static dev.locus.testkit.internal.checks.Fixtures.cube;
import static dev.locus.testkit.internal.checks.Fixtures.distance;
import static dev.locus.testkit.internal.checks.Fixtures.eps;
import static dev.locus.testkit.internal.checks.Fixtures.length;
import static dev.locus.testkit.internal.checks.Fixtures.orderIdeal;
import static dev.locus.testkit.internal.checks.Fixtures.points;
import static dev.locus.testkit.internal.checks.Fixtures.relations;
import static dev.locus.testkit.internal.checks.Fixtures.table;
import static dev.locus.testkit.internal.checks.Fixtures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.NoAnswerException;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Pruning;
import dev.locus.api.relations.Relation;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.Relations;
import dev.locus.api.relations.Scaling;
import dev.locus.formats.RelationFiles;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** The guarantees of Limbeck's theorems, on random points. */
@PropertyDefaults(tries = 30, shrinking = ShrinkingMode.OFF)
class TheoremsTest {
  private static Matrix small(Random random, boolean complex) {
    return cube(random, random.nextInt(4, 25), random.nextInt(2, 4), complex)
        .times(complex ? 0.7 : 1);
  }

  private static double smallestSingularValue(Relations found, Matrix points) {
    return Collections.min(BACKEND.svd(PlainAbm.values(points, found.orderIdeal())).values());
  }

  private static void assertPrebasis(Relations found) {
    Set<Monomial> border =
        found.orderIdeal().stream()
            .flatMap(term -> IntStream.range(0, term.variables()).mapToObj(term::timesVariable))
            .filter(term -> !found.orderIdeal().contains(term))
            .collect(Collectors.toSet());
    assertThat(found.relations())
        .map(Relation::borderTerm)
        .containsExactlyInAnyOrderElementsOf(border);
    assertThat(found.relations())
        .allSatisfy(
            relation ->
                assertThat(
                        relation.polynomial().terms().stream()
                            .skip(1)
                            .map(Polynomial.Term::monomial))
                    .isSubsetOf(found.orderIdeal()));
  }

  @Property
  void abm431(@ForAll long seed, @ForAll boolean complex) {
    Matrix points = small(new Random(seed), complex);
    Relations found = relations(points, "abm", eps(0.1).withStrict(false).withDelta(true));
    assertThat(found.relations())
        .allSatisfy(
            g ->
                assertThat(values(g.polynomial(), points).norm() / length(g.polynomial()))
                    .isLessThanOrEqualTo(0.1));
    assertThat(smallestSingularValue(found, points)).isGreaterThan(0.1);
    found
        .delta()
        .ifPresent(
            delta -> {
              assertPrebasis(found);
              double gamma =
                  found.relations().stream()
                      .mapToDouble(g -> 1 / length(g.polynomial()))
                      .min()
                      .orElseThrow();
              assertThat(delta)
                  .isLessThanOrEqualTo(
                      2 * points.maxAbs() / gamma + found.relations().size() / (gamma * gamma));
            });
  }

  @Property
  void avi422(@ForAll long seed, @ForAll boolean complex) {
    Matrix points = small(new Random(seed), complex);
    double eps = Math.pow(10, new Random(seed).nextDouble(-3, -1));
    double tau = eps / 1000;
    Relations found =
        relations(points, "avi", eps(eps).withTau(tau).withStrict(false).withDelta(true));
    assertThat(smallestSingularValue(found, points)).isGreaterThan(eps);
    // The theorem's bounds were proved for AVI without the rewriting of Remark 4.2.3.
    Assume.that(found.warnings().stream().noneMatch(warning -> warning.contains("rewritten")));
    int nu = found.relations().size();
    double bound =
        eps * Math.sqrt(nu)
            + tau * nu * (found.orderIdeal().size() + nu) * Math.sqrt(points.rows());
    assertThat(found.relations())
        .allSatisfy(
            g ->
                assertThat(values(g.polynomial(), points).norm() / length(g.polynomial()))
                    .isCloseTo(g.residual(), within(1e-10))
                    .isLessThanOrEqualTo(bound));
    found
        .delta()
        .ifPresent(
            delta -> {
              assertPrebasis(found);
              double gamma =
                  found.relations().stream()
                      .mapToDouble(g -> 1 / length(g.polynomial()))
                      .min()
                      .orElseThrow();
              assertThat(delta)
                  .isLessThanOrEqualTo(
                      2 * bound
                          + 2 * nu * bound * bound / (gamma * eps)
                          + 2 * nu * bound * Math.sqrt(points.rows()) / eps);
            });
  }

  @Property
  void bbAbm453(@ForAll long seed, @ForAll boolean complex) {
    Matrix points = small(new Random(seed), complex);
    Relations found = relations(points, "bb-abm", eps(0.1).withStrict(false));
    assertThat(found.relations())
        .allSatisfy(
            g -> assertThat(values(g.polynomial(), points).norm()).isLessThanOrEqualTo(0.1));
    Matrix r = BACKEND.qr(PlainAbm.values(points, found.orderIdeal())).r();
    assertThat(
            IntStream.range(0, r.columns()).mapToDouble(j -> r.get(j, j).abs()).min().orElseThrow())
        .as("each term's distance from the earlier ones")
        .isGreaterThan(0.1);
  }

  @Property
  void extendedAbm443(@ForAll long seed, @ForAll boolean complex) {
    Matrix table = small(new Random(seed), complex);
    Matrix points = table.block(0, 0, table.rows(), table.columns() - 1);
    Matrix target = table.selectColumns(table.columns() - 1);
    double tau = 0.7 * target.norm();
    Fit fit =
        LOCUS.fit(
            table(table),
            "x" + table.columns(),
            FitOptions.defaults().withEps(0.01).withTau(tau).withMaxDegree(6));
    List<Monomial> orderIdeal = relations(points, "abm", eps(0.01).withMaxDegree(6)).orderIdeal();
    IntToDoubleFunction residual =
        count -> {
          Matrix a = PlainAbm.values(points, orderIdeal.subList(0, count));
          return BACKEND.multiply(a, BACKEND.leastSquares(a, target)).minus(target).norm();
        };
    OptionalInt first =
        IntStream.rangeClosed(1, orderIdeal.size())
            .filter(count -> residual.applyAsDouble(count) <= tau)
            .findFirst();
    assertThat(fit.meetsTau()).isEqualTo(first.isPresent());
    assertThat(values(fit.model().polynomial(), points).minus(target).norm())
        .isCloseTo(residual.applyAsDouble(first.orElse(orderIdeal.size())), within(1e-9));
  }

  @Property
  void strictModeGivesABorderPrebasisUnderEveryScaling(@ForAll long seed, @ForAll Scaling scaling) {
    Random random = new Random(seed);
    Matrix unit = small(random, false);
    Matrix points =
        Matrix.real(unit.rows(), unit.columns(), (i, j) -> 0.5 * j + unit.re(i, j) * (j + 1));
    Relations found =
        relations(
            points,
            List.of("abm", "bb-abm", "gradient-abm", "nbm", "soi").get(random.nextInt(5)),
            eps(0.05).withScaling(scaling));
    assertPrebasis(found);
    assertThat(found.relations())
        .allSatisfy(
            g ->
                assertThat(values(g.polynomial(), points).norm() / Math.sqrt(points.rows()))
                    .isCloseTo(g.rms(), within(1e-9 * length(g.polynomial()))));
  }

  @Property
  void allMethodsAgreeWithExactBmNearZero(@ForAll long seed, @ForAll boolean complex) {
    Random random = new Random(seed);
    Matrix grid =
        Matrix.complex(
            random.nextInt(2, 9),
            random.nextInt(1, 4),
            (i, j) -> new Complex(random.nextInt(-2, 3) / 2.0, random.nextInt(2) / 2.0));
    Matrix points = complex ? grid : grid.realPart();
    Relations exact = relations(points, "bm", RelationOptions.defaults());
    for (String method :
        complex
            ? List.of("abm", "bb-abm", "avi", "gradient-abm")
            : List.of("abm", "bb-abm", "avi", "gradient-abm", "nbm", "soi")) {
      Relations found = relations(points, method, eps(1e-9).withDelta(true));
      assertThat(found.orderIdeal()).as(method).isEqualTo(exact.orderIdeal());
      assertThat(found.relations())
          .zipSatisfy(
              exact.relations(),
              (a, b) ->
                  assertThat(distance(a.polynomial(), b.polynomial()))
                      .as(method)
                      .isLessThan(1e-9 * length(b.polynomial())));
      assertThat(found.delta().orElseThrow()).isLessThan(1e-7);
    }
    if (!complex) {
      Relations hBasis = relations(points, "h-basis", eps(1e-9));
      assertThat(hBasis.complement())
          .map(Polynomial::degree)
          .isEqualTo(exact.orderIdeal().stream().map(Monomial::degree).toList());
      assertThat(hBasis.relations())
          .isNotEmpty()
          .allSatisfy(g -> assertThat(values(g.polynomial(), points).norm()).isLessThan(1e-9));
    }
  }

  @Property
  void gradientAbmDoesNotDependOnUnitOrOrigin(@ForAll long seed) {
    Matrix points = small(new Random(seed), false);
    Relations found = relations(points, "gradient-abm", eps(0.05));
    Relations moved =
        relations(
            Matrix.real(points.rows(), points.columns(), (i, j) -> 1000 * points.re(i, j) + 7000),
            "gradient-abm",
            eps(50));
    assertThat(moved.orderIdeal()).isEqualTo(found.orderIdeal());
    assertThat(moved.relations())
        .zipSatisfy(
            found.relations(),
            (a, b) -> assertThat(a.residual()).isCloseTo(1000 * b.residual(), within(1e-6)));
  }

  @Property
  void subidealRelationsAreMultiplesOfTheGenerator(
      @ForAll long seed, @ForAll Scaling scaling, @ForAll boolean borderBasisVariant) {
    Matrix points = cube(new Random(seed), 12, 2, false);
    Relations found =
        relations(
            points,
            borderBasisVariant ? "bb-abm" : "abm",
            eps(0.02)
                .withScaling(scaling)
                .withSubideal(
                    List.of(RelationFiles.parsePolynomial("x1 - 2*x2 + 1", List.of("x1", "x2")))));
    assertThat(found.relations())
        .isNotEmpty()
        .allSatisfy(
            g -> {
              assertThat(values(g.polynomial(), points("-1 0; 1 1; 0 0.5; 0.2 0.6")).norm())
                  .isLessThan(1e-10 * length(g.polynomial()));
              assertThat(values(g.polynomial(), points).norm() / Math.sqrt(12))
                  .isCloseTo(g.rms(), within(1e-9 * length(g.polynomial())));
            });
  }

  @Example
  void pruningRemovesSmallTermsAndReprojects() {
    Polynomial<Complex> kept =
        relations(FIVE_POINTS, "abm", eps(0.2).withPruning(new Pruning(0.03, false, false)))
            .relations()
            .get(1)
            .polynomial();
    assertThat(distance(kept, "x1^2 + 0.06066235*x1*x2 - 1.05694069*x1 + 0.0797299"))
        .isLessThan(1e-7);
    Relation refitted =
        relations(FIVE_POINTS, "abm", eps(0.2).withPruning(new Pruning(0.03, false, true)))
            .relations()
            .get(1);
    assertThat(refitted.residual())
        .isCloseTo(
            Collections.min(
                BACKEND
                    .svd(
                        PlainAbm.values(
                            FIVE_POINTS,
                            kept.terms().stream().map(Polynomial.Term::monomial).toList()))
                    .values()),
            within(1e-12));
    // Contributions of x1*x2, x2 and 1 are 0.0086, 0.0066 and 0.024.
    assertThat(
            relations(FIVE_POINTS, "abm", eps(0.2).withPruning(new Pruning(0.01, true, true)))
                .relations()
                .get(1)
                .polynomial()
                .terms())
        .map(Polynomial.Term::monomial)
        .containsExactly(Monomial.of(2, 0), Monomial.of(1, 0), Monomial.of(0, 0));
  }

  @Example
  void forbiddenTermsStayOutOfTheOrderIdeal() {
    Relations found =
        relations(FIVE_POINTS, "abm", eps(0.2).withForbidden(List.of(Monomial.of(1, 1))));
    assertThat(orderIdeal(found)).containsExactly("1", "x2", "x1");
    assertThat(found.relations())
        .filteredOn(Relation::forced)
        .map(Relation::borderTerm)
        .containsExactly(Monomial.of(1, 1));
  }

  @Example
  void anExplodingRunStopsWithAdvice() {
    assertThatThrownBy(() -> relations(cube(new Random(1), 3000, 30, false), "abm", eps(1e-9)))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContainingAll("2,000 terms", "--max-degree 2", "--max-terms");
  }
}
