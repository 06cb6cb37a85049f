package dev.locus.formulas;

import static dev.locus.formulas.Fixtures.LOCUS;
import static dev.locus.formulas.Fixtures.NONE;
import static dev.locus.formulas.Fixtures.assuming;
import static dev.locus.formulas.Fixtures.complete;
import static dev.locus.formulas.Fixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.Settings;
import dev.locus.api.formulas.CompletionProblem;
import dev.locus.api.formulas.FormulaOptions;
import dev.locus.api.formulas.FreeBasis;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.formats.internal.Document;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompleterTest {
  private static final Hypotheses BRAID =
      assuming("a*b*a - b*a*b").withVariables(List.of("a", "b"));

  @TestFactory
  Stream<DynamicTest> hasTheSizesThatSingularFinds() {
    return Fixtures.cases("free-ideals.json").get("cases").list().stream()
        .map(ideal -> DynamicTest.dynamicTest(ideal.get("name").text(), () -> check(ideal)));
  }

  private static void check(Document ideal) {
    FreeBasis result =
        LOCUS.solve(
            CompletionProblem.of(
                ideal.get("variables").list(Document::text),
                ideal.get("relations").list(Document::text),
                ideal.get("maxDegree").integer()));
    Map<Integer, Integer> expected = new TreeMap<>();
    ideal
        .get("perDegree")
        .fields()
        .forEach((degree, count) -> expected.put(Integer.valueOf(degree), count.integer()));
    assertThat(result.perDegree()).isEqualTo(expected);
    assertThat(result.basis()).hasSize(ideal.get("basisSize").integer());
    assertThat(result.cut()).contains(FreeBasis.Cut.DEGREE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"f4", "mora"})
  void answersWhereOtherToolsWereWrong(String method) {
    Settings settings = Settings.defaults().withMethod(method);
    FreeBasis first =
        LOCUS.solve(
            CompletionProblem.of(
                List.of("a", "b", "c", "x", "y", "z"),
                List.of("a*b + x + a", "b*c", "y*x*c*z - b"),
                8),
            settings);
    assertThat(texts(first.basis()))
        .containsExactly("a*b + x + a", "b*c", "x*c + a*c", "y*a*c*z + b");
    FreeBasis second =
        LOCUS.solve(
            CompletionProblem.of(List.of("a", "b"), List.of("b*b*a + b*a + a - 1", "b*b*b"), 8),
            settings);
    assertThat(texts(second.basis())).containsExactly("b + a - 1", "a*a*a - 3*a*a + 3*a - 1");
    assertThat(first.finite() && second.finite() && first.certified()).isTrue();
  }

  @Test
  void aBasisIsCompleteIfTheOverlapsBeyondTheBoundResolve() {
    assertThat(complete(assuming("a*b - 1", "b*a - 1"), 2).finite()).isTrue();
    assertThat(complete(BRAID, 3).finite()).isFalse();
  }

  @Test
  void stopsAtTheBoundsOnSizeAndTime() {
    FormulaOptions deep = FormulaOptions.defaults().withMaxDegree(1000);
    FreeBasis small = LOCUS.solve(new CompletionProblem(BRAID, deep.withMaxSize(5)));
    assertThat(small.basis()).hasSize(5);
    assertThat(small.cut()).contains(FreeBasis.Cut.SIZE);
    FreeBasis brief =
        LOCUS.solve(new CompletionProblem(BRAID, deep.withMaxTime(Duration.ofNanos(1))));
    assertThat(brief.cut()).contains(FreeBasis.Cut.TIME);
    assertThat(texts(brief.basis())).contains("b*a*b - a*b*a");
  }

  @Test
  void goesOnFromAnEarlierBasis() {
    assertThat(complete(complete(BRAID, 6).asHypotheses(), 9).basis())
        .isEqualTo(complete(BRAID, 9).basis());
  }

  @Test
  void ordersDecideWhatLeads() {
    Hypotheses square = assuming("x - a*a", "a*a*a - 1").withVariables(List.of("a", "x"));
    assertThat(texts(complete(square, 8).basis()))
        .containsExactly("a*a - x", "a*x - 1", "x*a - 1", "x*x - a");
    assertThat(texts(complete(square.withOrder("block:1,1"), 8).basis()))
        .containsExactly("a*a*a - 1", "x - a*a");
    assertThat(texts(complete(square.withOrder("weighted:2,5"), 8).basis()))
        .containsExactly("x - a*a", "a*a*a - 1");
    assertThatThrownBy(() -> complete(square.withOrder("lex"), 8))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no order on words");
  }

  @Test
  void refusesASymbolThatIsNotListed() {
    assertThatThrownBy(
            () ->
                complete(NONE.withVariables(List.of("a")).withAssumptions(List.of("a", "a*B")), 4))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("assumption 2: 'B' is neither among the variables");
  }
}
