package dev.locus.formulas;

import static dev.locus.formulas.Fixtures.LOCUS;
import static dev.locus.formulas.Fixtures.NONE;
import static dev.locus.formulas.Fixtures.assuming;
import static dev.locus.formulas.Fixtures.prove;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.api.BadInputException;
import dev.locus.api.Settings;
import dev.locus.api.formulas.FormulaOptions;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.MatrixShape;
import dev.locus.api.formulas.ProofProblem;
import dev.locus.api.formulas.ProofResult;
import dev.locus.api.formulas.ProofResult.CertificateTerm;
import dev.locus.api.formulas.ProofResult.Verdict;
import dev.locus.api.formulas.Trait;
import dev.locus.api.math.Rational;
import dev.locus.formats.internal.Document;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProverTest {
  @TestFactory
  Stream<DynamicTest> decidesTheStoredIdentities() {
    return Fixtures.cases("identities.json").get("cases").list().stream()
        .map(
            identity ->
                DynamicTest.dynamicTest(identity.get("name").text(), () -> check(identity)));
  }

  private static void check(Document identity) {
    String claim = identity.get("claim").text();
    List<String> assumptions = identity.get("assume").list(Document::text);
    ProofResult result = prove(claim, NONE.withAssumptions(assumptions));
    assertThat(result.verdict().toString())
        .isEqualTo(identity.get("expect").text().replace("not proved", "undecided"));
    result.certificate().ifPresent(terms -> assertAddsUp(claim, terms));
    result
        .counterexample()
        .ifPresent(
            found -> {
              Matrices matrices = Matrices.of(found);
              assertThat(assumptions)
                  .allMatch(assumption -> matrices.evaluate(assumption).isZero());
              assertThat(matrices.evaluate(claim).isZero()).isFalse();
              assertThat(matrices.evaluate(claim).toRows()).isEqualTo(found.value());
            });
  }

  /** The printed certificate is an identity, so it holds at matrices that meet no assumption. */
  private static void assertAddsUp(String claim, List<CertificateTerm> terms) {
    String sum =
        terms.stream()
            .map(
                term ->
                    " + (" + term.left() + ")*(" + term.assumption() + ")*(" + term.right() + ")")
            .collect(Collectors.joining("", "0", ""));
    Matrices matrices = Matrices.random(3, 1);
    assertThat(matrices.evaluate(sum)).isEqualTo(matrices.evaluate(claim));
  }

  @ParameterizedTest
  @ValueSource(strings = {"f4", "mora"})
  void theHamiltonianOfTheCentralControllerVanishes(String method) {
    Document dgkf = Fixtures.cases("dgkf.json");
    Hypotheses riccati =
        NONE.withAssumptions(dgkf.get("symmetric").list(Document::text))
            .withAssumptions(dgkf.get("riccati").list(Document::text));
    ProofResult result =
        LOCUS.solve(
            new ProofProblem(dgkf.get("hamiltonian").text(), riccati),
            Settings.defaults().withMethod(method));
    assertThat(result.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(Fixtures.texts(result.invertible())).containsExactly("Y", "1 - Y*X");
  }

  @ParameterizedTest
  @CsvSource({
    "x*y*x + y*y*x - y*x*x - y*x*y, (x*y*x + y*y*x - y*x*x - y*x*y)*y*x",
    "a*b*a - b*a*b, b*a*a*b*a - a*b*a*a*b"
  })
  void findsMembersThatOtherToolsMissed(String relation, String member) {
    assertAddsUp(member, prove(member, assuming(relation)).certificate().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SYMMETRIC  | tp(inv(1 + a*a)) = inv(1 + a*a)",
        "SKEW       | tp((1 - a)*inv(1 + a))*(1 - a)*inv(1 + a) = 1",
        "HERMITIAN  | adj(adj(b)*a*b) = adj(b)*a*b",
        "INVERTIBLE | a*inv(b*a)*b = 1",
        "ORTHOGONAL | inv(a*b*tp(a)) = a*inv(b)*tp(a)",
        "UNITARY    | inv(a) = adj(a)",
        "IDEMPOTENT | inv(1 + a) = 1 - a/2"
      })
  void usesDeclarations(Trait trait, String claim) {
    Hypotheses other = NONE.withTrait(Trait.INVERTIBLE, List.of("b"));
    assertThat(prove(claim, other.withTrait(trait, List.of("a"))).verdict())
        .isEqualTo(Verdict.PROVED);
    if (trait != Trait.INVERTIBLE) {
      assertThat(prove(claim, other).verdict()).isEqualTo(Verdict.DISPROVED);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "h(x*y)*x = x*h(y*x)                         | PROVED",
        "h(x*y)*x = x*h(x*y)                         | DISPROVED",
        "sqrt(1 - x*y)*x = x*sqrt(1 - y*x)           | PROVED",
        "sqrt(a)*h(a) = h(a)*sqrt(a)                 | PROVED",
        "a^(-1/2)*a*a^(-1/2) = 1                     | PROVED",
        "h(inv(s)*a*s) = inv(s)*h(a)*s               | PROVED",
        "sqrt(a*a) = a                               | DISPROVED",
        "sqrt(a + b) = sqrt(a) + sqrt(b)             | DISPROVED",
        "tp(a) = a                                   | DISPROVED",
        "[a, b; c, d]*inv([a, b; c, d]) = 1          | PROVED",
        "inv([a, b; c, d])*[a, b; c, d] = 1          | PROVED",
        "inv([0, a; b, 0]) = [0, inv(b); inv(a), 0]  | PROVED",
        "tp([a, b; c, d]) = [tp(a), tp(b); tp(c), tp(d)] | DISPROVED",
        "(a*b - b*a)^2*c = c*(a*b - b*a)^2           | DISPROVED"
      })
  void decides(String claim, Verdict verdict) {
    assertThat(prove(claim, NONE).verdict()).isEqualTo(verdict);
  }

  @Test
  void theRootOfASymmetricMatrixIsSymmetric() {
    assertThat(prove("tp(sqrt(p)) = sqrt(p)", assuming("tp(p) = p")).verdict())
        .isEqualTo(Verdict.PROVED);
  }

  @Test
  void shapesAllowRectangularCounterexamples() {
    Hypotheses wide = assuming("a*b = 1").withShape("a", new MatrixShape("m", "n"));
    List<List<Rational>> a =
        prove("b*a = 1", wide).counterexample().orElseThrow().matrices().get("a");
    assertThat(a.size()).isLessThan(a.get(0).size());
  }

  @Test
  void listsTheScalarsThatAProofDividesBy() {
    ProofResult result = prove("a", assuming("s*a = t*a").withParameters(List.of("s", "t")));
    assertThat(result.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(Fixtures.texts(result.invertible())).containsExactly("s - t");
  }

  @Test
  void aCutBasisNeverRefutes() {
    // True, but its proof takes overlaps of more than three factors.
    Hypotheses braid = assuming("a*b*a = b*a*b");
    ProofResult result =
        LOCUS.solve(
            new ProofProblem(
                "b*a*a*b*a - a*b*a*a*b",
                braid,
                FormulaOptions.defaults().withMaxDegree(3).withMaxTime(Duration.ofMillis(200))));
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.reason()).contains("raise maxDegree");
  }

  @Test
  void provesNothingFromAPivotThatIsAssumedZero() {
    assertThatThrownBy(() -> prove("inv([a, b; c, d]) = 0", assuming("a = 0")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("1 = 0 if these are invertible: a, ");
  }

  @Test
  void warnsOfAProofFromContradictions() {
    ProofResult result = prove("c", assuming("a*b = 1", "a = 0"));
    assertThat(result.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(result.warnings()).singleElement().asString().contains("No matrices meet");
  }
}
