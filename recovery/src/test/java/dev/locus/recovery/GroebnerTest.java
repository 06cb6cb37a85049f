package dev.locus.recovery;

import static dev.locus.recovery.Fixtures.LOCUS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.Settings;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.roots.GroebnerProblem;
import java.util.List;
import org.junit.jupiter.api.Test;

class GroebnerTest {
  @Test
  void idealsThatOtherToolsGotWrong() {
    for (String method : List.of("auto", "f4", "buchberger")) {
      assertThat(
              basis(
                  problem("x", "-68*x^2 + 34*x - 107", "104*x^2 + 122*x + 72")
                      .withCharacteristic(251),
                  method))
          .containsExactly("x - 92");
      assertThat(basis(problem("x y z", "x^2 + 1", "x*y", "y*z + 1").withCharacteristic(2), method))
          .containsExactly("1");
      assertThat(
              basis(
                  problem("x1 x2", "613*x1^2*x2^3 + 1413*x1*x2^2", "428*x1^3*x2 + 529*x1*x2^2")
                      .withOrder("deglex"),
                  method))
          .containsExactly(
              "x1^3*x2 + 529/428*x1*x2^2",
              "x1*x2^4 - 604764/324277*x1^2*x2^2",
              "x1^2*x2^3 + 1413/613*x1*x2^2");
      assertThat(basis(problem("x", "0"), method)).isEmpty();
    }
  }

  @Test
  void onlyABasisComputedInTheFieldIsCalledProved() {
    GroebnerProblem small = problem("x y", "x^2 - y", "x*y - 1");
    assertThat(LOCUS.solve(small).proved()).isTrue();
    assertThat(LOCUS.solve(small, Fixtures.method("f4")).proved()).isFalse();
    assertThat(LOCUS.solve(small.withCharacteristic(7), Fixtures.method("f4")).proved()).isTrue();
  }

  @Test
  void theProblemsOrderBeatsThatOfTheSettings() {
    GroebnerProblem problem = problem("x y", "x - y^2");
    Settings lex = Settings.defaults().withOrder("lex");
    assertThat(LOCUS.solve(problem, lex).basis()).hasToString("[x - y^2]");
    assertThat(LOCUS.solve(problem.withOrder("deglex"), lex).basis()).hasToString("[y^2 - x]");
  }

  @Test
  void aTimeOutStopsEveryMethod() {
    GroebnerProblem hard =
        problem(
                "a b c d",
                "(a + b + c + d + 1)^6 - a",
                "(a - b + 2*c - d)^6 - b^5 + 1",
                "(a + 3*b - c + 2)^6 - d^6",
                "a^6 + b^6 + c^6 + d^5 - 7")
            .withOrder("lex");
    List.of("f4", "buchberger")
        .forEach(method -> Fixtures.assertTimesOut(hard, Fixtures.method(method)));
  }

  private static List<String> basis(GroebnerProblem problem, String method) {
    return LOCUS.solve(problem, Fixtures.method(method)).basis().stream()
        .map(Polynomial::toString)
        .toList();
  }

  private static GroebnerProblem problem(String names, String... equations) {
    List<String> variables = List.of(names.split(" "));
    return GroebnerProblem.of(
        variables,
        Fixtures.polynomials(variables, List.of(equations)).stream()
            .map(f -> f.map(GaussianRational::re))
            .toList());
  }
}
