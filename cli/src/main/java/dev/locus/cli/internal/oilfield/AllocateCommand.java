package dev.locus.cli.internal.oilfield;

import dev.locus.api.oilfield.Allocation;
import dev.locus.api.oilfield.AllocationProblem;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.formats.HistoryOptions;
import dev.locus.formats.ProductionFiles;
import dev.locus.workbench.internal.report.AllocationReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code allocate}. */
@Command(
    name = "allocate",
    description = {
      "Split a commingled total among zones or wells, from their tests and gauges.",
      "-o FILE.csv saves each period's volumes."
    })
final class AllocateCommand extends Job {
  @Parameters(
      paramLabel = "TABLE",
      description = "A row per well and day, or per day with columns such as upper_valve.")
  private Path file;

  @Option(
      names = "--total",
      paramLabel = "COLUMN",
      description = "The commingled total (default: found by its name).")
  private @Nullable String total;

  @Option(
      names = "--sources",
      paramLabel = "NAME",
      split = ",",
      description = "The wells, or the zones' column prefixes (default: all).")
  private List<String> sources = new ArrayList<>();

  @Option(
      names = "--test-every",
      paramLabel = "DAYS",
      description =
          "Check the method: use measured volumes only this often, and score against the rest.")
  private @Nullable Integer testEvery;

  @Mixin private HistoryFlags history = new HistoryFlags();

  @Override
  protected Answer answer(Invocation invocation) {
    HistoryOptions options = history.options(invocation).withWells(sources);
    AllocationProblem problem =
        ProductionFiles.readAllocation(
            file,
            total == null ? options : options.withColumn(HistoryOptions.Role.TOTAL, total),
            testEvery == null ? OptionalInt.empty() : OptionalInt.of(testEvery));
    Allocation result = invocation.solve(problem);
    Answer answer =
        Answer.of(
                result,
                () -> AllocationReport.summary(problem, result),
                () -> ProductionFiles.toJson(problem, result))
            .reportedBy(
                page ->
                    AllocationReport.of(String.valueOf(file.getFileName()), problem, result)
                        .write(page));
    return HistoryFlags.savedAsCsvToo(answer, () -> ProductionFiles.toCsv(problem, result));
  }
}
