package dev.locus.testkit.internal.checks;

import static dev.locus.testkit.internal.checks.Fixtures.FIVE_POINTS;
import static dev.locus.testkit.internal.checks.Fixtures.LOCUS;
import static dev.locus.testkit.internal.checks.Fixtures.distance;
import static dev.locus.testkit.internal.checks.Fixtures.eps;
import static dev.locus.testkit.internal.checks.Fixtures.orderIdeal;
import static dev.locus.testkit.internal.checks.Fixtures.points;
import static dev.locus.testkit.internal.checks.Fixtures.relations;
import static dev.locus.testkit.internal.checks.Fixtures.table;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.NoAnswerException;
import dev.locus.api.Settings;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.relations.Relation;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.formats.RelationFiles;
import dev.locus.formats.internal.Document;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Limbeck's printed examples. Those of ABM and BB ABM are recomputed to eight digits in a resource.
 */
class ThesisExamplesTest {
  private static final Matrix HYPERBOLA = points("1 6; 2 3; 2.449 2.449; 3 2; 6 1");

  static List<Document> cases() throws IOException {
    try (InputStream in = ThesisExamplesTest.class.getResourceAsStream("vanishing.json")) {
      return Document.parse(new String(in.readAllBytes(), UTF_8), "vanishing.json").list();
    }
  }

  private static Matrix pointsOf(Document example) {
    return Matrix.ofRows(
        example
            .get("points")
            .list(row -> row.list().stream().mapToDouble(Document::real).toArray())
            .toArray(double[][]::new));
  }

  private static Matrix pointsOf(String name) throws IOException {
    return pointsOf(
        cases().stream()
            .filter(example -> example.get("example").text().equals(name))
            .findFirst()
            .orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ejml", "ojalgo", "openblas"})
  void abmAndBbAbm(String backend) throws IOException {
    for (Document example : cases()) {
      RelationOptions options =
          eps(example.get("eps").real())
              .withStrict(example.get("strict").bool())
              .withMaxDegree(example.find("maxDegree").map(Document::integer).orElse(99));
      Relations found =
          LOCUS.solve(
              new RelationProblem(table(pointsOf(example)), options),
              Settings.defaults().withBackend(backend).withMethod(example.get("method").text()));
      assertThat(found.backend()).isEqualTo(backend);
      assertThat(orderIdeal(found))
          .as(example.place())
          .isEqualTo(example.get("orderIdeal").list(Document::text));
      assertThat(found.relations())
          .zipSatisfy(
              example.get("relations").list(),
              (relation, expected) -> {
                String text =
                    expected.get("coefficients").fields().entrySet().stream()
                        .map(term -> "(" + term.getValue().text() + ")*" + term.getKey())
                        .collect(joining(" + "));
                assertThat(distance(relation.polynomial(), text))
                    .as(expected.place())
                    .isLessThan(1e-7);
                assertThat(relation.residual())
                    .isCloseTo(expected.get("residual").real(), within(1e-8));
                assertThat(relation.forced()).isEqualTo(expected.get("forced").bool());
              });
    }
  }

  @Test
  void exactBasis343AndItsTransformation3411() {
    assertThat(relations(FIVE_POINTS, "bm", RelationOptions.defaults()).relations())
        .map(Relation::toString)
        .containsExactly(
            "x1^2 - x2^2 - x1 + x2 = 0",
            "x2^3 - 3/2*x2^2 + 1/2*x2 = 0",
            "x1*x2^2 - x1*x2 - 1/2*x2^2 + 1/2*x2 = 0",
            "x1^2*x2 - x1*x2 - 1/2*x2^2 + 1/2*x2 = 0");
    Function<String, RelationOptions> onto =
        terms ->
            RelationOptions.defaults()
                .withOrderIdeal(
                    Arrays.stream(terms.split(" ", -1))
                        .map(term -> RelationFiles.parseTerm(term, List.of("x1", "x2")))
                        .toList());
    assertThat(relations(FIVE_POINTS, "bm", onto.apply("1 x2 x1 x1*x2 x1^2")).relations())
        .map(Relation::toString)
        .containsExactly(
            "x2^2 - x1^2 + x1 - x2 = 0",
            "x1*x2^2 - 1/2*x1^2 - x1*x2 + 1/2*x1 = 0",
            "x1^2*x2 - 1/2*x1^2 - x1*x2 + 1/2*x1 = 0",
            "x1^3 - 3/2*x1^2 + 1/2*x1 = 0");
    assertThatThrownBy(() -> relations(FIVE_POINTS, "bm", onto.apply("1 x2 x1 x2^2 x1^2")))
        .isInstanceOf(NoAnswerException.class);
  }

  @Test
  void extendedAbm445() {
    FitProblem problem =
        new FitProblem(
            table(pointsOf445()),
            "x2",
            FitOptions.defaults().withEps(0.1).withTau(0.01).withMaxDegree(5));
    Fit fit = LOCUS.solve(problem);
    assertThat(fit.meetsTau()).isTrue();
    assertThat(distance(fit.model().polynomial(), "0.1650*x1^4 - 1.1584*x1^2 + 0.9934"))
        .isLessThan(1e-4);
    assertThat(fit.chosen().trainRmse() * Math.sqrt(7)).isCloseTo(0.00807, within(1e-5));
    Fit printed = LOCUS.fit(problem.table(), "x2", problem.options().withTau(0.001));
    assertThat(printed.meetsTau()).isFalse();
    assertThat(printed.warnings()).anyMatch(warning -> warning.startsWith("No model meets tau"));
    assertThat(printed.model()).isEqualTo(fit.model());
  }

  private static Matrix pointsOf445() {
    return points("-2 -1; -1 0; -0.01 0.99; 0 1; 0.01 0.99; 1 0; 2 -1");
  }

  @Test
  void subideal466() {
    Relations found =
        relations(
            FIVE_POINTS,
            "abm",
            eps(0.2)
                .withSubideal(List.of(RelationFiles.parsePolynomial("x1", List.of("x1", "x2")))));
    assertThat(orderIdeal(found)).containsExactly("x1", "x1*x2");
    assertThat(found.relations())
        .zipSatisfy(
            List.of(0.170, 0.083, 0.083),
            (relation, residual) ->
                assertThat(relation.residual()).isCloseTo(residual, within(1e-3)));
    assertThat(
            distance(
                found.relations().get(0).polynomial(),
                "(0.717*x1^2 + 0.021*x1*x2 - 0.696*x1)/0.717"))
        .isLessThan(2e-3);
  }

  @Test
  void hBases4712To4714() throws IOException {
    assertThat(relations(pointsOf("4.7.12"), "h-basis", eps(0.15).withMaxDegree(1)).relations())
        .hasSize(2);
    assertThat(
            distance(
                relations(pointsOf("4.7.13"), "h-basis", eps(0.1)).relations().get(0).polynomial(),
                "(0.171*x1 - 0.498*x2 + 0.432*x3 - 0.732)/(-0.498)"))
        .isLessThan(0.05);
    Relation parabola = relations(pointsOf("4.7.14"), "h-basis", eps(0.1)).relations().get(0);
    assertThat(parabola.borderTerm()).isEqualTo(Monomial.of(2, 0));
    assertThat(parabola.residual()).isLessThanOrEqualTo(0.1);
  }

  @Test
  void soiAndNbm4732() {
    Relations soi = relations(FIVE_POINTS, "soi", eps(0.15));
    assertThat(orderIdeal(soi)).containsExactly("1", "x2", "x1", "x1*x2");
    assertThat(distance(soi.relations().get(0).polynomial(), "x2^2 - x2 + 0.05")).isLessThan(1e-12);
    Relations nbm =
        relations(
            FIVE_POINTS, "nbm", RelationOptions.defaults().withTolerances(List.of(0.249, 0.251)));
    assertThat(nbm.orderIdeal()).hasSize(4);
    assertThat(distance(nbm.relations().get(0).polynomial(), "x2^2 - x2 + 0.05")).isLessThan(1e-12);
    assertThat(distance(nbm.relations().get(1).polynomial(), "x1*x2 - x1/2 - x2/2 + 1/4"))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"soi", "nbm"})
  void soiAndNbm4733(String method) {
    Relations found = relations(HYPERBOLA, method, eps(0.018));
    assertThat(orderIdeal(found)).containsExactly("1", "x2", "x1", "x2^2", "x2^3");
    assertThat(
            distance(
                found.relations().get(1).polynomial(),
                "x1^2 + 0.991*x2^2 - 11.940*x1 - 11.885*x2 + 46.544"))
        .isLessThan(2e-3);
    assertThat(found.relations())
        .anyMatch(
            relation ->
                distance(
                        relation.polynomial(),
                        "x2^4 - 14.477*x2^3 + 76.724*x2^2 - 14.862*x1 - 188.419*x2 + 214.344")
                    < 2e-3);
  }
}
