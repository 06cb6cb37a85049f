package dev.locus.workbench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.locus.Locus;
import dev.locus.api.LocusException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.Settings;
import dev.locus.api.experiment.ExperimentOptions;
import dev.locus.api.experiment.ExperimentResult;
import dev.locus.formats.internal.Document;
import dev.locus.workbench.internal.Configuration;
import dev.locus.workbench.internal.Registry;
import dev.locus.workbench.internal.TestJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsTest {
  private static Locus locus;

  @TempDir Path folder;

  @BeforeAll
  static void loadThePlugin(@TempDir Path jars) throws IOException {
    locus =
        Locus.withDefaults()
            .withPlugins(TestJars.write(jars.resolve("toy.jar"), ToyPlugin.class.getName()));
  }

  @Test
  void runsTheGridAndRecordsWhereEachRowCameFrom() throws IOException {
    ExperimentResult result =
        run(
            "{kind: toy, seed: 7, repetitions: 2, grid: {method: [sum, product], shift: {from: 0,"
                + " to: 0.2, step: 0.1}}, problems: [{input: 'abc'}, {input: '1'}]}");

    assertThat(result.rows()).hasSize(24);
    assertThat(result.rows().get(0))
        .containsEntry("status", "refused")
        .containsEntry(
            "inputHash", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assertThat(result.rows().get(23))
        .containsAllEntriesOf(
            Map.of(
                "problem",
                "toy 2",
                "method",
                "product",
                "shift",
                0.2,
                "seed",
                8L,
                "repetition",
                2L,
                "status",
                "ok",
                "value",
                2.4,
                "status_",
                "1"));
    assertThat(result.rows().get(23).get("modules").toString()).contains("acme 2.5", "locus-api");
    assertThat(Files.readAllLines(folder.resolve("out/results.jsonl")))
        .hasSize(24)
        .allMatch(line -> Document.parse(line, "row.json").fields().containsKey("value"));
    assertThat(Files.readAllLines(folder.resolve("out/results.csv"))).hasSize(25);
  }

  @Test
  void theSameFileGivesTheSameNumbersAndAFlagBeatsIt() throws IOException {
    String file =
        "{kind: toy, repetitions: 3, grid: {method: [sum, sloppy]}, problems: [{generator:"
            + " toy-number}]}";
    List<Object> first = column(run(file), "value");

    assertThat(column(run(file, ExperimentOptions.Rerun.ALL, Settings.defaults()), "value"))
        .isEqualTo(first)
        .doesNotHaveDuplicates();
    assertThat(
            column(
                run(
                    file,
                    ExperimentOptions.Rerun.ALL,
                    Settings.defaults().withSeed(2).withMethod("sum")),
                "value"))
        .hasSize(3)
        .startsWith(first.get(2), first.get(4));
  }

  @Test
  void savesTheInputOnWhichSolversDisagree() throws IOException {
    Files.writeString(folder.resolve("x.txt"), "5");
    String file =
        "{kind: toy, grid: {method: [sloppy, sum, product]}, compare: {reference: {method: sum},"
            + " %s}, problems: [{file: x.txt}]}";
    ExperimentResult result = run(file.formatted("tolerance: 1e-5"));

    assertThat(column(result, "agrees")).containsExactly(false, null, true);
    assertThat(result.disagreements())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.description())
                  .contains(
                      "method=sloppy differs from method=sum in pair by 0.001 (relative 0.0001)");
              assertThat(found.input()).hasContent("5");
              assertThat(found.details()).content().contains("10.001");
            });
    for (String lenient : List.of("tolerance: 2e-4", "absolute: 0.002", "tolerance: none")) {
      assertThat(run(file.formatted(lenient)).disagreements()).isEmpty();
    }
    assertThat(result.disagreements().get(0).input()).doesNotExist();
  }

  @Test
  void holdsAnswersAgainstKnownOnes() throws IOException {
    assertThat(
            column(
                run(
                    "{kind: toy, grid: {method: [sloppy, sum, denies, crashes]}, compare: true,"
                        + " problems: [{generator: toy-number}]}"),
                "agrees"))
        .containsExactly(false, true, false, null);
    assertThat(
            column(
                run(
                    "{kind: toy, problems: [{input: 1/4, expect: {value: 1/2}}, {input: 1/4,"
                        + " expect: {value: 1/3}}]}"),
                "agrees"))
        .containsExactly(true, false);
    assertThat(run("{kind: toy, compare: true, problems: [{input: 1}]}").warnings())
        .singleElement()
        .asString()
        .startsWith("Nothing was compared");
  }

  @Test
  void aFailureIsARow() throws IOException {
    try {
      ExperimentResult result =
          run(
              "{kind: toy, problems: [{input: 1, timeout: 0.5, grid: {method: [slow, deaf]}},"
                  + " {input: 1, grid: {method: [crashes, recurses, denies, sum]}}, {generator:"
                  + " toy-number, parameters: {bound: x}}]}");

      assertThat(column(result, "status"))
          .containsExactly(
              "timeout", "timeout", "failed", "failed", "no-solution", "ok", "refused");
      assertThat(result.warnings())
          .anyMatch(warning -> warning.contains("ran on after the time-out"));
    } finally {
      ToyPlugin.RELEASE.release();
    }
  }

  @Test
  void resumesJustTheCellsThatStillHold() throws IOException {
    Files.writeString(folder.resolve("x.txt"), "5");
    String file = "{kind: toy, grid: {method: [%s]}, problems: [{file: x.txt}]}";
    ExperimentResult first = run(file.formatted("sum, crashes"));
    int solved = ToyPlugin.SOLVED.get();

    assertThat(run(file.formatted("sum, crashes")).rows()).isEqualTo(first.rows());
    assertThat(ToyPlugin.SOLVED).hasValue(solved);
    assertThat(run(file.formatted("product, sum, crashes")).resumed()).isEqualTo(2);
    assertThat(
            run(file.formatted("sum, crashes"), ExperimentOptions.Rerun.FAILED, Settings.defaults())
                .resumed())
        .isEqualTo(1);
    Files.writeString(
        folder.resolve("out/cells/" + first.rows().get(0).get("cell") + ".json"),
        "{\"status\": \"o");
    assertThat(run(file.formatted("sum, crashes")).resumed()).isEqualTo(1);
    Files.writeString(folder.resolve("x.txt"), "6");
    assertThat(column(run(file.formatted("sum")), "value")).containsExactly(12.0);
  }

  @Test
  void aTimedOutCellRunsAgainUnderAnotherTimeOut() throws IOException {
    String file = "{kind: toy, timeout: %s, parameters: {method: slow}, problems: [{input: 1}]}";
    run(file.formatted(0.02));

    assertThat(run(file.formatted(0.02)).resumed()).isEqualTo(1);
    assertThat(run(file.formatted(0.03)).resumed()).isZero();
  }

  @Test
  void theWholeRunsTimeOutKeepsWhatIsFinished() throws IOException {
    String file = "{kind: toy, problems: [{input: 1}%s]}";
    run(file.formatted(""));

    assertThatThrownBy(
            () ->
                run(
                    file.formatted(", {input: 2, parameters: {method: slow}}"),
                    ExperimentOptions.Rerun.NONE,
                    Settings.defaults().withTimeout(Duration.ofMillis(200))))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("stopped after 1 of 2 cells");
    assertThat(Files.readAllLines(folder.resolve("out/results.csv"))).hasSize(2);
  }

  @Test
  void twoRunsDoNotShareADirectory() {
    try (ResultDirectory taken = new ResultDirectory(folder.resolve("out"))) {
      assertThatThrownBy(() -> run("{kind: toy, problems: [{input: 1}]}"))
          .hasMessage(taken.root() + ": another run is using this directory");
    }
  }

  @Test
  void textStaysText() throws IOException {
    run(
        "{kind: toy, grid: {label: ['=1+1', ' @a', 'a;-b', '<img src=x>'], shift: -3}, problems:"
            + " [{name: '+SUM(A1)', input: 1}]}");

    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains("\n\"'+SUM(A1)\",", ",\"'=1+1\",", ",\"' @a\",", ",\"a;'-b\",", ",-3,", ",-4.0,");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("&lt;img src=x&gt;")
        .doesNotContain("<img src=x>");
  }

  @Test
  void refusesMistakesByPlaceBeforeAnythingRuns() {
    Map.ofEntries(
            Map.entry("grid: {method: [sum, summ]}", "grid.method: unknown toy method 'summ'"),
            Map.entry("grid: {backend: [blas]}", "unknown backend 'blas'"),
            Map.entry("grid: {eps: [1]}", "unknown toy parameter 'eps'"),
            Map.entry("grid: {shift: []}", "no value to try"),
            Map.entry("grid: {shift: [1, 1]}", "appears twice"),
            Map.entry("grid: {shift: {from: 0, to: 1e15}}", "raise the heap"),
            Map.entry("grid: {shift: {from: 0, to: 1, step: 0}}", "must be positive"),
            Map.entry("repetitions: 2000000000", "raise the heap"),
            Map.entry("repetitions: 0", "at least 1"),
            Map.entry("metrics: [speed]", "unknown metric 'speed'"),
            Map.entry("compare: {values: [X]}", "unknown value 'X'"),
            Map.entry("compare: {reference: {method: sum}}", "the grid has no such method"),
            Map.entry("compare: {tolerance: -1}", "must not be negative"),
            Map.entry("folds: 5", "no rows to split"),
            Map.entry("timeout: 0", "positive"),
            Map.entry("compare: {rtol: 2}", "unknown key 'rtol'"))
        .forEach(
            (mistake, message) ->
                assertThatThrownBy(
                        () -> run("{kind: toy, problems: [{input: 1}], " + mistake + "}"))
                    .isInstanceOf(LocusException.class)
                    .hasMessageContainingAll("e.yaml, line 1", message));
    assertThatThrownBy(() -> run("{kind: toy, problems: [{file: absent.txt}]}"))
        .hasMessageContaining("absent.txt is no file");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aDamagedFileIsReadOrRefusedButNeverCrashes() throws IOException {
    String whole =
        "{kind: toy, seed: 1, repetitions: 2, metrics: [value], parameters: {label: a}, grid:"
            + " {method: [sum, product], shift: {from: 0, to: 2}, threads: [1]}, compare: {across:"
            + " [method], reference: {method: sum}, tolerance: 0}, problems: [{name: p, generator:"
            + " toy-number, expect: {pair: [1, 0]}}, {input: x, compare: false}]}";
    List<String> pieces = List.of(whole.split("(?<=[ ,\\[{])|(?=[,\\]}])"));
    List<String> junk = List.of("", "[]", "{}", "null", "-1", "1e400", "''", "[[a]]", "\"\\0\"");
    Registry registry =
        Registry.ofClassPath()
            .with(TestJars.write(folder.resolve("toy.jar"), ToyPlugin.class.getName()));
    int refused = 0;
    for (int i = 0; i < pieces.size(); i++) {
      for (String replacement : junk) {
        List<String> damaged = new ArrayList<>(pieces);
        damaged.set(i, replacement);
        try {
          Plan.read(
              Files.writeString(folder.resolve("e.yaml"), String.join("", damaged)),
              Settings.defaults(),
              registry,
              Configuration.NONE);
        } catch (LocusException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }

  private ExperimentResult run(String file) throws IOException {
    return run(file, ExperimentOptions.Rerun.NONE, Settings.defaults());
  }

  private ExperimentResult run(String file, ExperimentOptions.Rerun rerun, Settings flags)
      throws IOException {
    return locus.solve(
        new ExperimentProblem(
            Files.writeString(folder.resolve("e.yaml"), file),
            ExperimentOptions.defaults().withDirectory(folder.resolve("out")).withRerun(rerun),
            flags));
  }

  private static List<Object> column(ExperimentResult result, String name) {
    return result.rows().stream().map(row -> row.get(name)).toList();
  }
}
