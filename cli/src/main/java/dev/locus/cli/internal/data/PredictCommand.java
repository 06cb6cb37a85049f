package dev.locus.cli.internal.data;

import dev.locus.api.Problem;
import dev.locus.api.fit.AnomalyProblem;
import dev.locus.api.fit.Predictions;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.cli.internal.TableFlags;
import dev.locus.formats.FitFiles;
import dev.locus.formats.internal.OutputFile;
import dev.locus.workbench.internal.report.DataReports;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "predict",
    description = {
      "Apply a saved model to a table, or score its rows by saved relations.",
      "Columns are matched by name. -o FILE.csv saves a table, any other name JSON."
    })
final class PredictCommand extends Job {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A result saved by fit or relations.")
  private Path saved;

  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description = "CSV, TSV, white-space or xlsx; - for standard input.")
  private Path file;

  @Mixin private TableFlags tableFlags = new TableFlags();

  @Override
  protected Answer answer(Invocation invocation) {
    Problem<Predictions> problem =
        FitFiles.readPrediction(saved, file, tableFlags.options(invocation));
    Predictions result = invocation.solve(problem);
    return Answer.of(
            result,
            () -> DataSummaries.of(result, problem instanceof AnomalyProblem),
            () -> FitFiles.toJson(result))
        .savedBy(
            out ->
                OutputFile.write(
                    out,
                    out.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                        ? FitFiles.toCsv(result)
                        : FitFiles.toJson(result)))
        .reportedBy(page -> DataReports.of(result).write(page));
  }
}
