package dev.locus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.Locus;
import dev.locus.api.BadInputException;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.table.Table;
import dev.locus.formats.Tables;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommonFlagsTest {
  @TempDir Path folder;

  private static Cli relations(Object... flags) {
    return Cli.run(
        Stream.concat(
                Stream.of("relations", Cli.example("five-points.csv"), "--eps", "0.2"),
                Arrays.stream(flags))
            .toArray());
  }

  @Test
  void aFlagBeatsTheConfigurationWhichBeatsTheDefault() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("locus.yaml"),
            "backend: ojalgo\nproblems:\n  relations: {method: bb-abm}\n");
    Document configured = relations("--json", "--config", file).json();
    assertThat(List.of(configured.get("method").text(), configured.get("backend").text()))
        .containsExactly("bb-abm", "ojalgo");
    assertThat(relations("--json", "--config", file, "--method", "avi").json().get("method").text())
        .isEqualTo("avi");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "backend: no@line 1, backend: unknown backend 'no'; known: auto, ejml",
        "bakend: ejml@unknown key 'bakend'; known: backend",
        "problems: {relation: {}}@unknown problem 'relation'",
        "problems: {fit: {method: abm}}@known: abm-least-squares, extended-abm",
        "threads: 2.7@expected a whole number",
        "{seed: 1, seed: 2}@'seed' appears twice",
        "order: revlex@unknown term order 'revlex'"
      })
  void aWrongConfigurationIsNamed(String text, String message) throws IOException {
    Cli run = relations("--config", Files.writeString(folder.resolve("locus.yaml"), text));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("locus.yaml", message).doesNotContain("\tat ");
  }

  @Test
  void aFailedRunLeavesTheOutputFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("out.json"), "before");
    assertThat(relations("-o", file, "--timeout", "1e-9").status()).isEqualTo(3);
    assertThatThrownBy(
            () ->
                OutputFile.write(
                    file,
                    out -> {
                      out.write(new byte[1 << 17]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("No space left");
    assertThat(folder.toFile().list()).containsExactly("out.json");
    assertThat(file).hasContent("before");
  }

  @Test
  void usageErrorsExitWithTwo() {
    assertThat(
            List.of(
                Cli.run(),
                Cli.run("relation"),
                Cli.run("relations"),
                relations("--esp", "1"),
                relations("--threads", "0"),
                relations("-o", folder),
                Cli.run("relations", "absent.csv")))
        .allSatisfy(
            run -> {
              assertThat(run.status()).isEqualTo(2);
              assertThat(run.out()).isEmpty();
              assertThat(run.err()).isNotEmpty();
            });
  }

  @Test
  void everyCommandHasHelp() {
    List<String> commands =
        Cli.run("--help")
            .out()
            .lines()
            .filter(line -> line.startsWith("  "))
            .map(line -> line.strip().split(" ", -1)[0])
            .toList();
    assertThat(commands)
        .contains("relations")
        .allSatisfy(
            name ->
                assertThat(Cli.run(name, "--help").out())
                    .contains("Usage: locus " + name, "--timeout"));
  }

  @Test
  void oneInstanceServesManyThreads() {
    Locus locus = Locus.withDefaults();
    Table table = Tables.read(Cli.example("ellipse.csv"));
    assertThat(
            IntStream.range(0, 12)
                .mapToObj(
                    i ->
                        CompletableFuture.supplyAsync(
                            () -> locus.relations(table, RelationOptions.defaults()),
                            task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .distinct())
        .hasSize(1);
  }
}
