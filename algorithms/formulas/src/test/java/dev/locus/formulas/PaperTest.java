package dev.locus.formulas;

import static dev.locus.formulas.Fixtures.NONE;
import static dev.locus.formulas.Fixtures.assuming;
import static dev.locus.formulas.Fixtures.complete;
import static dev.locus.formulas.Fixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.formulas.FreeBasis;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.ProofResult.Verdict;
import dev.locus.api.formulas.RuleSet;
import dev.locus.api.formulas.Simplification;
import dev.locus.formats.internal.Document;
import dev.locus.formulas.internal.theory.Blocks;
import dev.locus.formulas.internal.theory.Theory;
import dev.locus.testkit.BareContext;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The results of Helton, Stankus and Wavrik. */
class PaperTest {
  /** Writes out the inverses X, Y of x, y; R, S of 1 − x, 1 − y; and P, Q of 1 − xy, 1 − yx. */
  private static String spelled(String text) {
    return text.replace("X", "inv(x)")
        .replace("Y", "inv(y)")
        .replace("R", "inv(1 - x)")
        .replace("S", "inv(1 - y)")
        .replace("P", "inv(1 - x*y)")
        .replace("Q", "inv(1 - y*x)");
  }

  /** Whether the two are the same polynomial in their atoms, with no relation used. */
  private static boolean identical(String a, String b, Hypotheses scalars) {
    Blocks<?> difference = expand(Theory.of(scalars, false, new BareContext()), a + " = " + b);
    return difference.get(0, 0).isZero();
  }

  private static Blocks<?> expand(Theory<?> theory, String equation) {
    return theory.expand(theory.read(equation, true));
  }

  private static void assertHas(FreeBasis basis, String rule) {
    List<String> rules = texts(basis.basis());
    assertThat(rules).as(rule).anyMatch(candidate -> identical(candidate, rule, basis.symbols()));
  }

  @Test
  void resolHasSixRules() {
    FreeBasis resol = complete(NONE.withRules(RuleSet.RESOL), 6);
    assertThat(resol.finite()).isTrue();
    assertThat(resol.basis()).hasSize(6);
    for (String rule :
        List.of(
            "L*x - lambda*L + 1",
            "x*L - lambda*L + 1",
            "M*x - mu*M + 1",
            "x*M - mu*M + 1",
            "M*L - L/(mu - lambda) - M/(lambda - mu)",
            "L*M - L/(mu - lambda) - M/(lambda - mu)")) {
      assertHas(resol, rule.replace("L", "inv(lambda - x)").replace("M", "inv(mu - x)"));
    }
  }

  @Test
  void ebHasTwelveRules() {
    FreeBasis eb = complete(NONE.withRules(RuleSet.EB), 6);
    assertThat(eb.finite()).isTrue();
    assertThat(eb.basis()).hasSize(12);
    Stream.of(
            "X*x - 1",
            "x*X - 1",
            "Y*y - 1",
            "y*Y - 1",
            "x*y*P - P + 1",
            "y*x*Q - Q + 1",
            "Q*X - y*P - X",
            "P*Y - x*Q - Y",
            "X*P - y*P - X",
            "Y*Q - x*Q - Y",
            "Q*y - y*P",
            "P*x - x*Q")
        .forEach(rule -> assertHas(eb, spelled(rule)));
  }

  @Test
  void preNfHasTwentyTwoRulesAndEightFamilies() {
    FreeBasis preNf = complete(NONE.withRules(RuleSet.PRE_NF), 7);
    assertThat(preNf.finite()).isFalse();
    assertThat(preNf.basis()).hasSize(62);
    assertHas(preNf, spelled("S*x*Q - S*Q - x*Q + S"));
    assertHas(preNf, spelled("R*y*P - R*P - y*P + R"));
    List<String> families =
        List.of(
            "x*Q^n*R - P^n*R + P^n",
            "x*Q^n*S - P^n*S - x*Q^n + P^(n-1)*S",
            "y*P^n*R - Q^n*R - y*P^n + Q^(n-1)*R",
            "y*P^n*S - Q^n*S + Q^n",
            "R*Q^n*R - R*P^n*R - Q^n*R + R*P^n",
            "R*Q^n*S - R*P^n*S - Q^n*S - R*Q^n + R*P^(n-1)*S + Q^n",
            "S*Q^n*R - S*Z*R + Z*R + S*Z - Z - S*R",
            "S*Q^n*S - S*P^n*S + P^n*S - S*Q^n");
    for (int n = 1; n <= 4; n++) {
      // The paper's sum for family VII starts at k = 0, where it should start at 1.
      String sum =
          IntStream.rangeClosed(1, n)
              .mapToObj(k -> "P^" + k)
              .collect(Collectors.joining(" + ", "(", ")"));
      for (String family : families) {
        assertHas(preNf, spelled(family.replace("n", "" + n).replace("Z", sum)));
      }
    }
  }

  @Test
  void nfHasSixteenFamilies() {
    SortedMap<Integer, Integer> sizes = complete(NONE.withRules(RuleSet.NF), 7).perDegree();
    assertThat(sizes.tailMap(5).values()).containsExactly(16, 16, 16);
  }

  @Test
  void genrHasTheRulesOfSectionFour() {
    FreeBasis genr = complete(NONE.withRules(RuleSet.GENR), 3);
    for (String rule :
        List.of(
            "F*x - x*G",
            "G*X - X*F",
            "x*G*L - lambda*F*L + F",
            "X*F*L - X*F/lambda - G*L/lambda",
            "L*G*L - L*F*L - (G*L - L*F)/lambda")) {
      String text =
          spelled(rule)
              .replace("F", "h(x*y)")
              .replace("G", "h(y*x)")
              .replace("L", "inv(lambda - x)");
      assertHas(genr, text);
      assertThat(
              Fixtures.normalForm(
                  text.replace('x', '#').replace('y', 'x').replace('#', 'y'),
                  NONE.withRules(RuleSet.GENR)))
          .isEqualTo("0");
    }
  }

  @Test
  void theHamiltonianSimplifiesToTwentyNineTerms() {
    Document dgkf = Fixtures.cases("dgkf.json");
    Hypotheses symmetric = NONE.withAssumptions(dgkf.get("symmetric").list(Document::text));
    Simplification result = Fixtures.simplify(dgkf.get("hamiltonian").text(), symmetric);
    assertThat(result.terms()).isEqualTo(29);
    assertThat(result.result().toString().replace("inv(Y)", "")).doesNotContain("inv");
    assertThat(
            Fixtures.prove(result.result() + " = " + dgkf.get("simplified").text(), symmetric)
                .verdict())
        .isEqualTo(Verdict.PROVED);
  }

  @ParameterizedTest
  @CsvSource({
    "q, m a inv(a) f inv(f) q, true",
    "q, a inv(a) f inv(f) q m, true",
    "q, q a inv(a) f inv(f) m inv(m), false",
    "q1*q2, q2 a inv(a) f inv(f) q1 m inv(m), true",
    "q1*q2, m inv(m) a inv(a) f inv(f) q1 q2, true",
    "q1*q2, q1 q2 a inv(a) f inv(f) m inv(m), false"
  })
  void theOrderDecidesWhetherTheBasisOfTableOneIsFinite(
      String affine, String order, boolean finite) {
    Hypotheses lyapunov =
        assuming("a*m - m*f = " + affine).withVariables(List.of(order.split(" ")));
    FreeBasis basis = complete(lyapunov, 8);
    assertThat(basis.finite()).isEqualTo(finite);
    assertThat(complete(lyapunov, 9).basis().size() == basis.basis().size()).isEqualTo(finite);
  }

  @Test
  void similarityGivesTheFormulasOfYoulaAndTissi() {
    Hypotheses similar =
        assuming("inv(m)*A*m = a", "c*inv(m) = C", "m*b = B")
            .withVariables(List.of("A", "B", "C", "a", "b", "c", "m", "inv(m)"));
    FreeBasis basis = complete(similar, 8);
    Stream.of("m*a - A*m", "inv(m)*A - a*inv(m)", "inv(m)*B - b")
        .forEach(rule -> assertHas(basis, rule));
    for (int k = 0; k <= 4; k++) {
      for (String family :
          List.of("C*A^k*m - c*a^k", "c*a^k*b - C*A^k*B", "c*a^k*inv(m) - C*A^k")) {
        assertHas(basis, family.replace("k", "" + k));
      }
      assertThat(Fixtures.prove("m*a^k*b = A^k*B".replace("k", "" + k), similar).verdict())
          .isEqualTo(Verdict.PROVED);
    }
    assertThat(
            Fixtures.prove("c*inv(s - a)*b = C*inv(s - A)*B", similar.withParameters(List.of("s")))
                .verdict())
        .isEqualTo(Verdict.PROVED);
  }
}
