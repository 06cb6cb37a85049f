package dev.locus.recovery;

import static dev.locus.recovery.Fixtures.LOCUS;
import static dev.locus.recovery.Fixtures.method;
import static dev.locus.recovery.Fixtures.point;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.NoAnswerException;
import dev.locus.api.Settings;
import dev.locus.api.math.Complex;
import dev.locus.api.roots.DecimalComplex;
import dev.locus.api.roots.Root;
import dev.locus.api.roots.RootOptions;
import dev.locus.api.roots.RootProblem;
import dev.locus.api.roots.Roots;
import dev.locus.formats.PolynomialSystemFiles;
import dev.locus.formats.internal.Document;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RootsTest {
  private static final List<String> METHODS = List.of("auto", "matrices", "homotopy", "both");
  private static final List<Document> CASES =
      Document.read(Fixtures.resource("roots/systems.json")).get("cases").list();

  @Test
  void standardSystemsHaveSingularsCounts() {
    for (Document system : CASES) {
      int expected = system.get("withMultiplicity").integer();
      Roots roots =
          LOCUS.solve(
              problem(system),
              method(
                  system.get("variables").list().size() <= 7 && expected < 100 ? "both" : "auto"));

      assertThat(roots.isComplete()).as(system.get("name").text()).isTrue();
      assertThat(roots.found()).isEqualTo(expected);
      assertThat(roots.methodsAgree().orElse(true)).isTrue();
      assertThat(roots.solutions()).allMatch(root -> root.residual() < 1e-15);
      system
          .find("distinct")
          .ifPresent(count -> assertThat(roots.solutions()).hasSize(count.integer()));
      system
          .find("real")
          .ifPresent(count -> assertThat(realPoints(roots)).hasSize(count.integer()));
    }
  }

  @Test
  void systemsThatOtherToolsGotWrong() {
    for (String method : METHODS) {
      Roots sextic =
          LOCUS.solve(problem("x y", "3*x^3*y + 5*x*y^6 + 2", "x^5 + y^5 - 1"), method(method));
      assertThat(sextic.solutions()).hasSize(35);
      assertThat(Fixtures.gap(realPoints(sextic), List.of(point(-0.3672849650456, 1.001333176859))))
          .isLessThan(1e-12);

      Roots angle =
          LOCUS.solve(
              problem(
                  "c s",
                  "c^2 + s^2 - 1",
                  "-1.98079646822393*c - 0.887785747630113*s - 0.15634896910398"),
              method(method));
      assertThat(
              Fixtures.gap(
                  realPoints(angle),
                  List.of(
                      point(-0.4736619258476, 0.8807067502877),
                      point(0.3422043667007, -0.9396255485091))))
          .isLessThan(1e-12);

      assertThat(realPoints(LOCUS.solve(problem("x y", "x/2 - y", "y - 3"), method(method))))
          .containsExactly(point(6, 3));
    }
  }

  @Test
  void noSolutionAndInfinitelyManyAreAnswers() {
    for (String method : METHODS) {
      Roots none = LOCUS.solve(problem("x y", "x*y - 1", "x*y - 2"), method(method));
      assertThat(none.isComplete()).isTrue();
      assertThat(none.solutions()).isEmpty();
      assertThat(none.count().dimension()).isEqualTo(-1);
      assertThat(LOCUS.solve(problem("x", "3"), method(method)).count().dimension()).isEqualTo(-1);

      Roots line = LOCUS.solve(problem("x y", "x*(x - 1)", "x*(y - 1)"), method(method));
      assertThat(line.isComplete()).isFalse();
      assertThat(line.count().dimension()).isEqualTo(1);
      assertThat(LOCUS.solve(problem("x y", "0"), method(method)).count().dimension()).isEqualTo(2);
    }
  }

  @Test
  void overdeterminedSystemsKeepOnlyTheCommonRoots() {
    for (String method : METHODS) {
      Roots roots =
          LOCUS.solve(problem("x y", "x^2 + y^2 - 25", "x*y - 12", "x + y - 7"), method(method));
      assertThat(roots.isComplete()).isTrue();
      assertThat(realPoints(roots)).containsExactly(point(3, 4), point(4, 3));
      assertThat(
              LOCUS.solve(problem("x", "x^2 - 2", "x^3 - 2*x - 1e-40"), method(method)).solutions())
          .isEmpty();
    }
  }

  @Test
  void multipleRootsHaveAllTheirDigits() {
    for (String method : METHODS) {
      Roots roots =
          LOCUS.solve(
              problem("x y", "(x^2 - 2)^3*(x - 5)", "(y - x)^2")
                  .withOptions(RootOptions.defaults().withDigits(60)),
              method(method));
      BigDecimal root = BigDecimal.valueOf(2).sqrt(new MathContext(60));

      assertThat(roots.solutions()).extracting(Root::multiplicity).containsExactly(6, 6, 2);
      assertThat(roots.solutions().get(1).point())
          .containsOnly(new DecimalComplex(root, BigDecimal.ZERO));
    }
  }

  @Test
  void simpleRootsArePolishedToAnyDigits() {
    Roots roots =
        LOCUS.solve(
            problem("x y", "x^2 - 3", "y^2 + 5")
                .withOptions(RootOptions.defaults().withDigits(1000)));
    MathContext digits = new MathContext(1000);

    assertThat(roots.solutions().get(3).point())
        .containsExactly(
            new DecimalComplex(BigDecimal.valueOf(3).sqrt(digits), BigDecimal.ZERO),
            new DecimalComplex(BigDecimal.ZERO, BigDecimal.valueOf(5).sqrt(digits)));
  }

  @Test
  void rootsBeyondDoublePrecisionAreSeparatedAndClassified() {
    RootOptions fifty = RootOptions.defaults().withDigits(50);
    Roots apart = LOCUS.solve(problem("x y", "(x - 1)^2 - 1e-60", "y - x").withOptions(fifty));
    assertThat(apart.solutions())
        .extracting(root -> root.point().get(1).re().subtract(BigDecimal.ONE).doubleValue())
        .containsExactly(-1e-30, 1e-30);

    Roots complex = LOCUS.solve(problem("x", "(x - 1)^2 + 1e-200"));
    assertThat(complex.solutions())
        .extracting(Root::toComplex)
        .containsExactly(List.of(new Complex(1, -1e-100)), List.of(new Complex(1, 1e-100)));

    String wilkinson =
        IntStream.rangeClosed(1, 30)
            .mapToObj(k -> "(x - " + k + ")")
            .collect(Collectors.joining("*"));
    assertThat(realPoints(LOCUS.solve(problem("x", wilkinson))))
        .isEqualTo(IntStream.rangeClosed(1, 30).mapToObj(k -> point(k)).toList());
  }

  @Test
  void unitsDoNotMatter() {
    for (String method : METHODS) {
      assertThat(
              realPoints(LOCUS.solve(problem("x y", "x^2 - 4e80", "x*y - 6e-20"), method(method))))
          .containsExactly(point(-2e40, -3e-60), point(2e40, 3e-60));
    }
    assertThat(realPoints(LOCUS.solve(problem("x", "(x - 1e-50)*(x - 1)*(x - 1e50)"))))
        .containsExactly(point(1e-50), point(1), point(1e50));
  }

  @Test
  void criticalValuesAreThoseOfTheFunctionOnTheRoots() {
    RootProblem stationary = problem("x y", "4*x^3 - 4*y", "4*y^3 - 4*x");
    Roots heights =
        LOCUS.solve(
            stationary.withFunction(
                PolynomialSystemFiles.parseFunction("x^4 + y^4 - 4*x*y", stationary.variables())));
    assertThat(heights.criticalValues())
        .extracting(DecimalComplex::toString)
        .containsExactly("-2", "0", "2");

    Roots withPole =
        LOCUS.solve(
            stationary.withFunction(
                PolynomialSystemFiles.parseFunction("1/(x*y)", stationary.variables())));
    assertThat(withPole.criticalValues())
        .extracting(DecimalComplex::toString)
        .containsExactly("-1", "1");
    assertThat(withPole.warnings()).singleElement().asString().contains("1 root", "denominator");
  }

  @Property(tries = 40)
  void prescribedRootsComeBackWithTheirMultiplicities(@ForAll long seed, @ForAll boolean real) {
    Random random = new Random(seed);
    Map<List<Complex>, Integer> expected = new HashMap<>();
    StringJoiner product = new StringJoiner("*");
    for (int re : random.ints(-6, 7).distinct().limit(3).toArray()) {
      Complex u = new Complex(re, real ? 0 : random.nextInt(3));
      int multiplicity = random.nextInt(1, 4);
      product.add("(x + 2*y - (" + u + "))^" + multiplicity);
      expected.put(List.of(u.minus(u.times(u).times(2)), u.times(u)), multiplicity);
    }
    Settings settings =
        method(METHODS.get(random.nextInt(4)))
            .withBackend(Fixtures.BACKENDS.get(random.nextInt(3)))
            .withSeed(seed);

    Roots roots = LOCUS.solve(problem("x y", product.toString(), "y - (x + 2*y)^2"), settings);

    assertThat(
            roots.solutions().stream()
                .collect(Collectors.toMap(Root::toComplex, Root::multiplicity)))
        .isEqualTo(expected);
  }

  @Test
  void limitsRefuseAndSayHowToRaiseThem() {
    assertThatThrownBy(
            () -> LOCUS.solve(problem("x y z", "x^5000 - 1", "y^5000 - 1", "z^5000 - 1")))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("125000000000 roots");
    assertThatThrownBy(
            () ->
                LOCUS.solve(
                    problem("x", "x^9 - 1").withOptions(RootOptions.defaults().withMaxPaths(8)),
                    method("homotopy")))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("--max-paths");
  }

  @Test
  void aTimeOutStopsEveryMethod() {
    RootProblem eco =
        problem(
            CASES.stream()
                .filter(system -> system.get("name").text().equals("eco-10"))
                .findFirst()
                .orElseThrow());
    METHODS.forEach(
        method ->
            Fixtures.assertTimesOut(
                eco.withOptions(RootOptions.defaults().withDigits(10_000)), method(method)));
  }

  private static RootProblem problem(Document system) {
    return problem(
        String.join(" ", system.get("variables").list(Document::text)),
        system.get("equations").list(Document::text).toArray(String[]::new));
  }

  private static RootProblem problem(String names, String... equations) {
    List<String> variables = List.of(names.split(" "));
    return RootProblem.of(variables, Fixtures.polynomials(variables, List.of(equations)));
  }

  private static List<List<Complex>> realPoints(Roots roots) {
    return roots.solutions().stream().filter(Root::isReal).map(Root::toComplex).toList();
  }
}
