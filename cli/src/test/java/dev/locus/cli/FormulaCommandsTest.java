package dev.locus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.formats.internal.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaCommandsTest {
  @TempDir Path directory;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  @Test
  void simplifiesAFormulaOrAFile() throws IOException {
    assertThat(Cli.run("simplify", "inv(a)*a*b").out())
        .isEqualToNormalizingNewlines("b\nAssumed invertible: a\n");
    Document joseph = Cli.run("simplify", Cli.example("kalman-gain.yaml"), "--json").json();
    assertThat(joseph.get("result").text()).isEqualTo("P - K*C*P");
    assertThat(joseph.get("terms").integer()).isEqualTo(2);
    assertThat(
            Cli.run(
                    "simplify",
                    file("f.txt", "tp[a]**b\n - tp[a]**b**1 + a**b\n"),
                    "--notation",
                    "ncalgebra")
                .out())
        .startsWith("a**b");
    assertThat(Cli.run("simplify", file("blocks.json", "{\"expression\": [[\"a - a\", 1]]}")).out())
        .startsWith("[[0, 1]]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-a*b", "-q*b", "-h*b", "-o*b", "-a", "-2*a"})
  void aFormulaMayBeginWithAMinusSign(String formula) {
    assertThat(Cli.run("simplify", formula).out().strip()).isEqualTo(formula);
    assertThat(
            Cli.run("prove", "--json", formula, "--assume", formula, "--seed", "-1")
                .json()
                .get("verdict")
                .text())
        .isEqualTo("proved");
    assertThat(Cli.run("prove", "-q", "--assume=" + formula, formula))
        .isEqualTo(new Cli(0, "", ""));
  }

  @Test
  void eachVerdictHasItsStatusAndEvidence() {
    Cli proved = Cli.run("prove", Cli.example("woodbury.yaml"), "--json");
    assertThat(proved.status()).isZero();
    assertThat(proved.json().get("certificate").list().get(0).fields())
        .containsKeys("left", "assumption", "right");
    Cli disproved = Cli.run("prove", "a*b = b*a", "--json");
    assertThat(disproved.status()).isEqualTo(1);
    assertThat(disproved.json().get("counterexample").get("a").list()).hasSize(2);
    Cli undecided = Cli.run("prove", "b*a = 1", "--assume", "a*b = 1", "--max-seconds", "0.1");
    assertThat(undecided.status()).isEqualTo(3);
    assertThat(undecided.out()).startsWith("undecided");
  }

  @Test
  void aSavedBasisServesAllThreeCommands() {
    Path saved = directory.resolve("basis.json");
    assertThat(
            Cli.run("complete", Cli.example("similarity.yaml"), "-o", saved, "--notation", "latex")
                .out())
        .contains("cut at degree 5", "m^{-1} m - 1");
    assertThat(Cli.run("simplify", "c*a*a*b - C*A*A*B + d", "--basis", saved).out())
        .startsWith("d");
    assertThat(Cli.run("prove", "m*a*b = A*B", "--basis", saved).status()).isZero();
    assertThat(
            Cli.run("complete", saved, "--max-degree", "7", "--json")
                .json()
                .get("basis")
                .list(Document::text))
        .isEqualTo(
            Cli.run("complete", Cli.example("similarity.yaml"), "--max-degree", "7", "--json")
                .json()
                .get("basis")
                .list(Document::text));
  }

  @Test
  void completesANamedSet() {
    Document eb = Cli.run("complete", "eb", "--json", "--method", "mora").json();
    assertThat(eb.get("basis").list()).hasSize(12);
    assertThat(eb.get("finite").bool()).isTrue();
    assertThat(Cli.run("complete", "EC").err())
        .contains("no such file", "RESOL, EB, preNF, NF, GENR");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{claim: a, assume: [a, a**(b]}     | line 1, assume[2]: expected ')'",
        "{claim: a, asume: []}              | unknown key 'asume'",
        "{assume: []}                       | the key 'claim' is missing",
        "{claim: a, shapes: {a: [0, 2]}}    | shapes.a: a side of a shape",
        "{claim: a, maxDegree: -1}          | maxDegree must be from 1 to 1000",
        "{claim: a, variables: [a + b]}     | variable 1: 'a + b' is not a matrix symbol"
      })
  void namesThePlaceOfABadInput(String text, String message) throws IOException {
    Cli run = Cli.run("prove", file("bad.yaml", text));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void readsMatlabsIdentity() {
    assertThat(Cli.run("prove", "inv(eye(n) + a)*a = eye(size(a)) - inv(1 + a)").status()).isZero();
    assertThat(Cli.run("simplify", "eye(2, 3)").err()).contains("eye takes one argument");
  }

  @Test
  void warnsWhereMatlabReadsAFormulaDifferently() {
    assertThat(warnings("[a -b; c -d]")).singleElement().asString().contains("MATLAB reads two");
    assertThat(warnings("[a - b, -c; (a -b), inv[a -b]]")).isEmpty();
    assertThat(warnings("i*i + 1")).singleElement().asString().contains("imaginary unit");
  }

  @Test
  void readsAnUnquotedMatlabMatrixFromYaml() throws IOException {
    assertThat(Cli.run("simplify", file("blocks.yaml", "expression: [a, b; c, d]")).out())
        .contains("[[a, b], [c, d]]");
  }

  private static List<String> warnings(String formula) {
    return Cli.run("simplify", formula, "--json").json().get("warnings").list(Document::text);
  }
}
