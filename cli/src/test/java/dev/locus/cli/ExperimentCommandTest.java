package dev.locus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.locus.formats.internal.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCommandTest {
  @TempDir Path folder;

  @Test
  void everyKindAndGeneratorGivesAnswersThatAgree() throws IOException {
    Path line =
        Files.writeString(
            folder.resolve("line.csv"),
            IntStream.range(0, 20)
                .mapToObj(x -> x + "," + (2 * x + 1))
                .collect(joining("\n", "x,y\n", "\n")));
    Cli.run("fit", line, "--target", "y", "-o", folder.resolve("model.json"));
    String file;
    try (InputStream in = getClass().getResourceAsStream("every-kind.yaml")) {
      file =
          new String(in.readAllBytes(), UTF_8)
              .replace("EXAMPLES", Cli.example("").toAbsolutePath().toString());
    }
    Document result = run(file, "--json").json();
    Document plugins = Cli.run("plugins", "--json").json();
    List<Document> rows = result.get("rows").list();

    assertThat(result.get("warnings").list(Document::text)).isEmpty();
    assertThat(
            result
                .get("disagreements")
                .list(
                    found -> found.get("problem").text() + ": " + found.get("description").text()))
        .isEmpty();
    assertThat(texts(rows, "kind")).containsAll(texts(plugins.get("kinds").list(), "name"));
    assertThat(texts(rows, "input")).containsAll(texts(plugins.get("generators").list(), "name"));
    assertThat(texts(plugins.get("solvers").list(), "name")).contains("relations/abm");
    assertThat(plugins.get("backends").list().get(0).fields())
        .containsOnlyKeys("name", "module", "version");
  }

  @Test
  void aDisagreementExitsWithOneAndItsInputReruns() {
    Cli run =
        Cli.run(
            "experiment",
            Cli.example("experiments/disagreement.yaml"),
            "--results",
            folder,
            "--json",
            "-o",
            folder.resolve("copy.csv"),
            "--report",
            folder.resolve("copy.html"));
    List<Document> disagreements = run.json().get("disagreements").list();

    assertThat(run.status()).isEqualTo(1);
    assertThat(texts(disagreements, "description"))
        .singleElement()
        .asString()
        .startsWith("damping=1e-8, seed 1: method=schur differs from the known answer in X");
    assertThat(
            Cli.run("lyapunov", disagreements.get(0).get("input").text(), "--json")
                .json()
                .get("X")
                .list()
                .get(0)
                .list()
                .get(0)
                .text())
        .isEqualTo("50000000");
    assertThat(folder.resolve("copy.csv")).hasSameTextualContentAs(folder.resolve("results.csv"));
    assertThat(folder.resolve("copy.html")).content().contains("Disagreements", "class=\"chart\"");
  }

  @Test
  void aRunWithoutAnyAnswerSaysWhy() throws IOException {
    Cli refused = run("{kind: lyapunov, problems: [{input: {A: [[1]]}}]}");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("1 cell ended as 'refused'", "Q");
    assertThat(run("{kind: lyapunov, problems: [{input: {A: [[0]], Q: [[1]]}}]}").status())
        .isEqualTo(3);
    assertThat(
            run("{kind: lyapunov, problems: [{generator: random-lyapunov, parameters: {size:"
                    + " 1000000}}]}")
                .err())
        .contains("raise the heap");
  }

  @Test
  void aFileThatTheProblemNamesCountsAsInput() throws IOException {
    Files.writeString(folder.resolve("problem.yaml"), "{A: a.csv, Q: [[2]]}");
    String file = "{kind: lyapunov, problems: [{file: problem.yaml, expect: {X: [[1]]}}]}";
    Files.writeString(folder.resolve("a.csv"), "-1\n");
    assertThat(run(file).status()).isZero();

    Files.writeString(folder.resolve("a.csv"), "-2\n");
    String saved =
        run(file, "--json").json().get("disagreements").list().get(0).get("input").text();
    assertThat(
            Cli.run("lyapunov", saved, "--json").json().get("X").list().get(0).list().get(0).real())
        .isCloseTo(0.5, within(1e-15));
  }

  @Test
  void resumesAfterAKill() throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            folder.resolve("long.yaml"),
            "{kind: sylvester, repetitions: 150, problems: [{generator: random-sylvester,"
                + " parameters: {size: 3}}]}");
    Path rows = folder.resolve("out/results.jsonl");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "experiment",
                file.toString(),
                "--results",
                rows.getParent().toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    while (process.isAlive() && (!Files.exists(rows) || Files.readAllLines(rows).size() < 5)) {
      Thread.sleep(2);
    }
    process.destroyForcibly().waitFor();
    List<String> before = Files.readAllLines(rows);

    Document resumed = Cli.run("experiment", file, "--results", rows.getParent(), "--json").json();
    assertThat(resumed.get("resumed").integer()).isGreaterThanOrEqualTo(before.size());
    assertThat(Files.readAllLines(rows)).hasSize(150).startsWith(before.toArray(String[]::new));
  }

  @Test
  void theRerunOfHeltonsTableMatchesThePaper() {
    assertThat(
            Cli.run(
                    "experiment",
                    Cli.example("experiments/helton-table-1.yaml"),
                    "--results",
                    folder)
                .out())
        .contains("14 cells, 14 answered; 14 of 14 compared agree");
  }

  private Cli run(String file, Object... flags) throws IOException {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "experiment",
                    Files.writeString(folder.resolve("e.yaml"), file),
                    "--results",
                    folder.resolve("out")),
                Stream.of(flags))
            .toArray());
  }

  private static List<String> texts(List<Document> rows, String key) {
    return rows.stream().map(row -> row.get(key).text()).toList();
  }
}
