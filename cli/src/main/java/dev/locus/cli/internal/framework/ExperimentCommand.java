package dev.locus.cli.internal.framework;

import static java.util.stream.Collectors.joining;

import dev.locus.api.experiment.ExperimentOptions;
import dev.locus.api.experiment.ExperimentResult;
import dev.locus.api.internal.Numerals;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.cli.internal.Shell;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.OutputFile;
import dev.locus.workbench.internal.experiment.Experiments;
import dev.locus.workbench.internal.report.ExperimentReport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code experiment} command. */
@Command(
    name = "experiment",
    description = {
      "Run problems over a grid of solvers and parameters, and cross-validate them.",
      "--method, --backend, --seed and --threads beat the file; --timeout limits the whole run. -o"
          + " FILE.csv or FILE.jsonl saves the rows."
    })
public final class ExperimentCommand extends Job {
  private static final int MAX_ROWS = 40;
  private static final int MAX_METRICS = 6;
  private static final int MAX_DISAGREEMENTS = 5;

  @Parameters(
      paramLabel = "FILE",
      description =
          "YAML or JSON: {problems, grid, repetitions, metrics, compare, folds, seed, timeout}.")
  private Path file = Path.of("");

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description =
          "Where results are kept and resumed from (default: NAME-results for NAME.yaml).")
  private @Nullable Path results;

  @Option(
      names = "--rerun",
      paramLabel = "none|failed|all",
      description = "The finished cells to run again (default: none).")
  private ExperimentOptions.Rerun rerun = ExperimentOptions.Rerun.NONE;

  @Override
  protected Answer answer(Invocation invocation) {
    ExperimentOptions options = ExperimentOptions.defaults().withRerun(rerun);
    ExperimentResult result =
        invocation
            .locus()
            .experiment(
                file,
                results == null ? options : options.withDirectory(results),
                invocation.settings());
    return Answer.of(result, () -> summary(result), () -> json(result))
        .savedBy(target -> save(result, target))
        .reportedBy(target -> copy(result, Experiments.REPORT, target))
        .withStatus(status(result));
  }

  private static int status(ExperimentResult result) {
    Set<Object> statuses =
        result.rows().stream().map(row -> row.get("status")).collect(Collectors.toSet());
    if (!result.disagreements().isEmpty()) {
      return Shell.ANSWER_IS_NO;
    } else if (statuses.contains("ok")) {
      return Shell.ANSWERED;
    }
    return statuses.equals(Set.of("refused")) ? Shell.BAD_INPUT : Shell.NO_ANSWER;
  }

  private static String summary(ExperimentResult result) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(result.name() + ": " + ExperimentReport.verdict(result));
    for (ExperimentResult.Summary summary : result.summaries()) {
      List<String> metrics =
          summary.metrics().stream()
              .filter(
                  name ->
                      summary.metrics().indexOf(name) < MAX_METRICS
                          || name.equals("relativeDifference")
                          || name.equals("agrees"))
              .toList();
      List<List<String>> table = ExperimentReport.table(summary, metrics);
      lines.add("").add(summary.problem());
      aligned(table.subList(0, Math.min(table.size(), MAX_ROWS + 1))).forEach(lines::add);
      if (summary.rows().size() > MAX_ROWS) {
        lines.add(
            "  ... and "
                + Numerals.count((long) summary.rows().size() - MAX_ROWS, "more row")
                + " in the report");
      }
    }
    if (!result.disagreements().isEmpty()) {
      lines
          .add("")
          .add(
              Numerals.count(result.disagreements().size(), "disagreement")
                  + (result.disagreements().size() > MAX_DISAGREEMENTS
                      ? ", beginning with:"
                      : ":"));
      result.disagreements().stream()
          .limit(MAX_DISAGREEMENTS)
          .forEach(
              found ->
                  lines
                      .add("  " + found.problem() + ", " + found.description())
                      .add("    input: " + found.input()));
    }
    return lines
        .add("")
        .add(
            "In "
                + result.directory()
                + ": "
                + String.join(", ", Experiments.CSV, Experiments.JSON_LINES, Experiments.REPORT))
        .toString();
  }

  private static Stream<String> aligned(List<List<String>> table) {
    int[] widths =
        IntStream.range(0, table.get(0).size())
            .map(j -> table.stream().mapToInt(row -> row.get(j).length()).max().orElse(0))
            .toArray();
    return table.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(j -> "  " + row.get(j) + " ".repeat(widths[j] - row.get(j).length()))
                    .collect(joining())
                    .stripTrailing());
  }

  private static String json(ExperimentResult result) {
    return Json.of(result)
        .put("name", result.name())
        .put("directory", result.directory().toString())
        .put("resumed", result.resumed())
        .put(
            "disagreements",
            result.disagreements().stream()
                .map(
                    found ->
                        new Json()
                            .put("problem", found.problem())
                            .put("description", found.description())
                            .put("input", found.input().toString())
                            .put("details", found.details().toString()))
                .toList())
        .put(
            "summaries",
            result.summaries().stream()
                .map(
                    summary ->
                        new Json().put("problem", summary.problem()).put("rows", summary.rows()))
                .toList())
        .put("rows", result.rows())
        .toString();
  }

  private static void save(ExperimentResult result, Path target) {
    String name = target.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".csv") || name.endsWith(".jsonl")) {
      copy(result, name.endsWith(".csv") ? Experiments.CSV : Experiments.JSON_LINES, target);
    } else {
      OutputFile.write(target, json(result));
    }
  }

  private static void copy(ExperimentResult result, String name, Path target) {
    OutputFile.write(target, out -> Files.copy(result.directory().resolve(name), out));
  }
}
