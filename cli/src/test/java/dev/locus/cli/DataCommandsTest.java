package dev.locus.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.api.fit.Model;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.table.ColumnSummary;
import dev.locus.formats.FitFiles;
import dev.locus.formats.RelationFiles;
import dev.locus.formats.internal.Document;
import dev.locus.testkit.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataCommandsTest {
  private static final String HOSTILE = "=a\"+__import__('os')\n</script>\\x";

  @TempDir Path folder;

  @Test
  void leadsWithTheLaw() {
    Cli run = Cli.run("relations", Cli.example("gas.csv"));
    assertThat(run.out()).containsPattern("P\\*V - 8\\.31\\d+\\*n\\*T = 0");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void printsEnoughDigitsFarFromTheOrigin() throws IOException {
    String rows =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    (512345.6 + 30 * Math.cos(i) + 1e-3 * Math.sin(7.7 * i * i))
                        + ","
                        + (6123456.7 + 30 * Math.sin(i)))
            .collect(joining("\n"));
    String law =
        Cli.run("relations", Files.writeString(folder.resolve("utm.csv"), rows))
            .out()
            .lines()
            .filter(line -> line.endsWith("= 0"))
            .findFirst()
            .orElseThrow();
    List<ColumnSummary> inputs =
        List.of(new ColumnSummary("x1", 0, 1, 1), new ColumnSummary("x2", 0, 1, 1));
    Model printed =
        new Model(
            "f",
            inputs,
            RelationFiles.parsePolynomial(law.replace("= 0", ""), List.of("x1", "x2")));
    assertThat(printed.predict(512345.6, 6123456.7)).isCloseTo(-900, within(5.0));
  }

  @Test
  void jsonHasTheContractsKeys() {
    Document json =
        Cli.run(
                "relations",
                Cli.example("five-points.csv"),
                "--eps",
                "0.2",
                "--json",
                "--order",
                "deglex",
                "--backend",
                "ojalgo")
            .json();
    assertThat(json.fields())
        .containsKeys(
            "formatVersion",
            "method",
            "warnings",
            "variables",
            "rows",
            "eps",
            "orderIdeal",
            "relations")
        .doesNotContainKey("laws");
    Document first = json.get("relations").list().get(0);
    assertThat(first.get("borderTerm").list(Document::integer)).containsExactly(0, 2);
    assertThat(first.get("residual").real()).isCloseTo(0.15697002, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"abm", "bm", "h-basis"})
  void savedRelationsOpenWhole(String method) throws IOException {
    Path saved = folder.resolve("saved.json");
    Cli.run(
        "relations",
        Cli.example(method.equals("abm") ? "ellipse.csv" : "five-points.csv"),
        "--method",
        method,
        "-o",
        saved);
    assertThat(RelationFiles.toJson(RelationFiles.readRelations(saved)))
        .isEqualTo(Files.readString(saved));
  }

  @Test
  void dividesByAnExactBasis() throws IOException {
    Path saved = folder.resolve("basis.json");
    Cli.run(
        "relations",
        Files.writeString(folder.resolve("t.csv"), "x\n1/3\n0.1\n"),
        "--method",
        "bm",
        "-o",
        saved);
    assertThat(Cli.run("divide", saved, "x*(3*x - 1)*(10*x - 1) + x").out())
        .isEqualToIgnoringNewLines("Remainder: x");
  }

  @Test
  void predictsByNameAndKeepsRowsInPlace() throws IOException {
    Path model = folder.resolve("model.json");
    Cli.run("fit", Cli.example("pump.csv"), "--target", "HEAD", "-o", model);
    Path rows =
        Files.writeString(folder.resolve("new.csv"), "Flow,tag,speed\n10,a,30\n,b,30\n10,c,60\n");
    Document json =
        Cli.run("predict", model, rows, "--json", "-o", folder.resolve("out.csv")).json();
    List<Document> predictions = json.get("predictions").list();
    assertThat(predictions.get(0).real())
        .isCloseTo(0.02 * 900 + 0.01 * 300 - 0.015 * 100, within(0.1));
    assertThat(predictions.get(1).isScalar()).isFalse();
    assertThat(json.get("outsideRange").list(Document::integer)).containsExactly(2);
    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .hasSize(4)
        .element(2)
        .isEqualTo("2,,0");
    assertThat(Cli.run("predict", model, Cli.example("gas.csv")).err())
        .contains("gas.csv", "unknown column 'speed'");
  }

  @Test
  void aColumnNameNeverBecomesCode() {
    List<ColumnSummary> inputs =
        List.of(new ColumnSummary(HOSTILE, 0, 1, 1), new ColumnSummary("lambda", 0, 1, 1));
    Model model =
        new Model(
            HOSTILE,
            inputs,
            Polynomial.of(List.of(HOSTILE, "lambda"), Map.of(Monomial.of(2, 1), Complex.of(-1))));
    Function<FitFiles.Notation, String> code =
        notation ->
            FitFiles.export(model, notation)
                .lines()
                .filter(line -> !line.matches("(#|%|Note:).*"))
                .collect(joining());
    assertThat(code.apply(FitFiles.Notation.PYTHON))
        .isEqualToIgnoringWhitespace("def predict(x1, x2): return (-1 * x1**2 * x2)");
    assertThat(code.apply(FitFiles.Notation.MATLAB))
        .isEqualTo("predict = @(x1, x2) -1 .* x1.^2 .* x2;");
    assertThat(code.apply(FitFiles.Notation.SPREADSHEET)).isEqualTo("=-1*A2^2*B2");
    assertThat(code.apply(FitFiles.Notation.LATEX))
        .contains("\\_\\_import\\_\\_", "\\textbackslash{}x")
        .doesNotContain("\\x");
  }

  @Test
  void writesReports() throws IOException {
    Path page = folder.resolve("page.html");
    Cli.run("relations", Cli.example("ellipse.csv"), "--report", page);
    assertThat(Files.readString(page))
        .contains("The curve through the data", "Residual against complexity");
    Cli.run(
        "fit",
        Cli.example("pump.csv"),
        "--target",
        "head",
        "--columns",
        "speed",
        "--holdout",
        "0.2",
        "--report",
        page);
    assertThat(Files.readString(page))
        .contains("Predicted against measured", "The curve through the data");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Folds5x2_pp.xlsx",
        "Volve production data.xlsx",
        "airfoil_self_noise.dat",
        "ccpp_fold1.txt",
        "gt_2015.csv",
        "volve_F_14.csv",
        "volve_monthly.txt"
      })
  void everyRealTableRuns(String name) {
    Document json =
        Cli.run("relations", SharedData.file("tables/" + name), "--max-degree", "2", "--json")
            .json();
    assertThat(json.get("rows").integer()).isGreaterThan(300);
    assertThat(json.get("orderIdeal").list()).hasSizeGreaterThan(3);
  }
}
