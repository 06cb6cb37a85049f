package dev.locus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.formats.FitFiles;
import dev.locus.formats.RelationFiles;
import dev.locus.formats.internal.Document;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of format version 1, kept as they were written. They must open in every later Locus. */
class SavedFilesTest {
  private static final Path ROOT = Path.of(System.getProperty("locus.root"));

  private static Path saved(String name) {
    return ROOT.resolve("cli/src/test/resources/saved/1").resolve(name);
  }

  private static Document json(Object... arguments) {
    return Cli.run(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray()).json();
  }

  @Test
  void lawsStillScoreRows() {
    assertThat(RelationFiles.readRelations(saved("laws.json")).laws())
        .singleElement()
        .asString()
        .startsWith("x^2 + 3.96993*y^2");
    assertThat(
            json("predict", saved("laws.json"), Cli.example("ellipse.csv"))
                .get("predictions")
                .list(Document::real))
        .hasSize(150)
        .allMatch(score -> score < 5);
  }

  @Test
  void borderBasesStillOpen() {
    assertThat(json("recover", saved("approximate-basis.json")).get("points").list()).hasSize(4);
    assertThat(json("divide", saved("exact-basis.json"), "x^2 - x").get("remainder").text())
        .isEqualTo("y^2 - y");
  }

  @Test
  void aModelStillPredicts() {
    assertThat(FitFiles.readModel(saved("model.json")).predict(30, 10, 20))
        .isCloseTo(19.5, within(0.1));
  }

  @Test
  void aFreeBasisStillReduces() {
    assertThat(
            json("simplify", "c*a*a*b - C*A*A*B", "--basis", saved("free-basis.json"))
                .get("result")
                .text())
        .isEqualTo("0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reduction.json", "reduction.mat"})
  void aReducedSystemStillOpens(String name) {
    assertThat(json("analyze", saved(name)).get("h2Norm").real())
        .isCloseTo(0.2670597629, within(1e-9));
  }

  @Test
  void identifiedEquationsStillCheckData() {
    assertThat(
            json("check-model", saved("identified.json"), Cli.example("heat.csv"))
                .get("verdicts")
                .list()
                .get(0)
                .get("unfalsified")
                .bool())
        .isTrue();
  }

  @Test
  void aConfigurationAndAnExperimentStillRun(@TempDir Path results) {
    assertThat(
            json(
                    "relations",
                    Cli.example("five-points.csv"),
                    "--config",
                    saved("configuration.yaml"))
                .get("method")
                .text())
        .isEqualTo("bb-abm");
    assertThat(
            json("experiment", saved("experiment.yaml"), "--results", results)
                .get("rows")
                .list(row -> row.get("agrees").bool()))
        .containsExactly(true, true);
  }
}
