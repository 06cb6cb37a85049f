package dev.locus.cli.internal.reduction;

import dev.locus.api.internal.Numerals;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.reduction.ReductionOptions;
import dev.locus.api.reduction.ReductionProblem;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.formats.ReductionFiles;
import dev.locus.formats.SystemFiles;
import dev.locus.workbench.internal.report.ReductionReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reduces a linear system. */
@Command(
    name = "reduce",
    description = {
      "Reduce a stable model to the best one of lower order in H2.",
      "Methods: auto (default), global, matrix, balanced, irka."
    })
final class ReduceCommand extends Job {
  private static final int SHOWN_POINTS = 8;
  private static final int MAX_SHOWN_ORDER = 20;

  @Parameters(
      paramLabel = "SYSTEM",
      description = "{num, den} or {A, B, C, D, E} in JSON, YAML or MAT.")
  private Path file = Path.of("");

  @Option(
      names = "--order",
      paramLabel = "R",
      description = "States of the result. Default: one fewer than a minimal realisation has.")
  private @Nullable Integer order;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "Search all 2^N - 1 solutions up to this N (default 18).")
  private int maxStates = ReductionOptions.defaults().maxStates();

  @Option(
      names = "--starts",
      paramLabel = "K",
      description = "The most starts for IRKA (default 16).")
  private int starts = ReductionOptions.defaults().starts();

  @Override
  protected Answer answer(Invocation invocation) {
    ReductionOptions options =
        ReductionOptions.defaults()
            .withMaxStates(maxStates)
            .withStarts(starts)
            .withResponse(invocation.reports());
    ReductionProblem problem =
        new ReductionProblem(
            SystemFiles.readSystem(file), order == null ? options : options.withOrder(order));
    Reduction reduction = invocation.solve(problem);
    return Answer.of(reduction, () -> summary(reduction), () -> ReductionFiles.toJson(reduction))
        .savedBy(path -> ReductionFiles.write(path, reduction))
        .reportedBy(
            path ->
                ReductionReport.of(
                        String.valueOf(file.getFileName()), summary(reduction), reduction)
                    .write(path));
  }

  private static String summary(Reduction reduction) {
    List<String> lines = new ArrayList<>();
    int states = reduction.model().states();
    Reduction.Search search = reduction.search();
    lines.add(
        "Order "
            + reduction.original().states()
            + " reduced to "
            + states
            + " (method "
            + reduction.method()
            + ", "
            + reduction.model().time()
            + " time)");
    lines.add(
        "H2 error: "
            + Numerals.rounded(reduction.h2Error(), 10)
            + ", "
            + Numerals.rounded(reduction.h2Error() / reduction.original().h2Norm(), 3)
            + " of the norm");
    reduction
        .errorBound()
        .ifPresent(bound -> lines.add("H-infinity error: at most " + Numerals.rounded(bound, 6)));
    lines.add(
        "Optimality: "
            + reduction.optimality()
            + switch (reduction.optimality()) {
              case CERTIFIED -> ", proved the best of its order";
              case GLOBAL -> ", the best of a complete search in floating point";
              case LOCAL -> ", the best critical point found";
              case NONE -> " claimed";
            });
    if (search.solutionsExpected() > 0) {
      lines.add(
          String.format(
              Locale.ROOT,
              "Solutions: %,d of %,d enclosed",
              search.solutionsFound(),
              search.solutionsExpected()));
    }
    if (!search.criticalPoints().isEmpty()) {
      lines.add(
          "Real stable critical points: "
              + search.criticalPoints().size()
              + (search.criticalPoints().size() == 1 ? ", with error " : ", with errors ")
              + numbers(
                  search.criticalPoints().stream()
                      .limit(SHOWN_POINTS)
                      .map(Reduction.CriticalPoint::h2Error),
                  6)
              + (search.criticalPoints().size() > SHOWN_POINTS ? ", ..." : ""));
    }
    if (reduction.denominator().isEmpty() || states > MAX_SHOWN_ORDER) {
      lines.add("--json prints the model; -o saves it as JSON or MAT.");
    } else {
      lines.add("num: [" + numbers(reduction.numerator().stream(), 10) + "]");
      lines.add("den: [" + numbers(reduction.denominator().stream(), 10) + "]");
    }
    return String.join("\n", lines);
  }

  private static String numbers(Stream<Double> values, int digits) {
    return values.map(value -> Numerals.rounded(value, digits)).collect(Collectors.joining(", "));
  }
}
