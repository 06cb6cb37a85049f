package dev.locus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.formats.internal.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReduceCommandTest {
  private static final Path ACTUATOR = Cli.example("reduce-actuator.json");

  @TempDir Path folder;

  @Test
  void printsTheKeysOfTheContract() {
    Document json = Cli.run("reduce", ACTUATOR, "--json", "--quiet").json();
    assertThat(List.of("A", "B", "C", "D", "num", "den", "h2Error", "warnings", "formatVersion"))
        .allMatch(key -> json.find(key).isPresent());
    assertThat(
            Stream.of("method", "optimality", "solutionsFound", "solutionsExpected")
                .map(key -> json.find(key).orElseThrow().text()))
        .containsExactly("global", "certified", "31", "31");
    assertThat(
            json.find("criticalPoints")
                .orElseThrow()
                .list()
                .get(0)
                .find("h2Error")
                .orElseThrow()
                .text())
        .isEqualTo(json.find("h2Error").orElseThrow().text());
  }

  @Test
  void aSavedReductionCanBeReducedAgain() {
    for (String name : List.of("reduced.json", "reduced.mat")) {
      assertThat(Cli.run("reduce", ACTUATOR, "-q", "-o", folder.resolve(name)).status()).isZero();
      assertThat(Cli.run("reduce", folder.resolve(name), "--order", 2).out())
          .startsWith("Order 4 reduced to 2");
    }
  }

  @Test
  void showsTheBoundOfBalancedTruncation() {
    assertThat(
            Cli.run(
                    "reduce",
                    Cli.example("reduce-two-masses.yaml"),
                    "--order",
                    4,
                    "--method",
                    "balanced")
                .out())
        .contains("H-infinity error: at most", "Optimality: none");
  }

  @Test
  void writesAReportInWhichTheFileNameStaysText() throws IOException {
    Path page = folder.resolve("report.html");
    assertThat(
            Cli.run(
                    "reduce",
                    Files.copy(ACTUATOR, folder.resolve("a&b.json")),
                    "-q",
                    "--report",
                    page)
                .status())
        .isZero();
    String html = Files.readString(page);
    assertThat(html.substring(0, html.indexOf("</main>")))
        .contains(
            "Reduction of a&amp;b.json",
            "Magnitude",
            "Phase",
            "Hankel singular values",
            "critical points");
  }

  @Test
  void refusesWithTheRightStatus() throws IOException {
    Cli unstable =
        Cli.run(
            "reduce",
            Files.writeString(
                folder.resolve("unstable.json"), "{\"num\": [1], \"den\": [1, 1, -6]}"));
    assertThat(unstable.status()).isEqualTo(2);
    assertThat(unstable.err()).contains("not stable", "poles at 2");
    assertThat(Cli.run("reduce", ACTUATOR, "--order", 0).status()).isEqualTo(2);
    assertThat(Cli.run("reduce", ACTUATOR, "--method", "global", "--max-states", 4).status())
        .isEqualTo(3);
  }

  @Test
  void certifiesNoModelThatUnderflows() throws IOException {
    Cli run =
        Cli.run(
            "reduce",
            Files.writeString(folder.resolve("tiny.yaml"), "{num: [1e-400], den: [1, 3, 2]}"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("range of doubles");
  }
}
