package dev.locus.cli.internal.control;

import dev.locus.api.control.Analysis;
import dev.locus.api.control.AnalysisProblem;
import dev.locus.api.systems.LinearSystem;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.formats.SystemFiles;
import dev.locus.formats.internal.matrices.NumberStyle;
import dev.locus.formats.internal.matrices.Results;
import dev.locus.workbench.internal.report.AnalysisReport;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Analyses a linear system. */
@Command(
    name = "analyze",
    description = {
      "Stability, poles, H2 norm and Hankel singular values of a system.",
      "A system is {num, den}, or A, B, C and optionally D and E, or the second-order M, D, K, B,"
          + " C.",
      "Methods: exact (default for exact input of moderate size), schur (floating point)."
    })
final class AnalyzeCommand extends MatrixJob {
  @Option(
      names = "--gramians",
      description = "Show the Gramians, and include those in floating point in the JSON.")
  private boolean gramians;

  @Mixin private DigitsFlag digits = new DigitsFlag();

  @Override
  protected Answer answer(Invocation invocation) {
    NumberStyle style = digits.style();
    LinearSystem given =
        read(SystemFiles::readSystem, SystemFiles::readSystem, "A", "B", "C", "D", "E");
    LinearSystem system = given.withTime(time(given.time()));
    Analysis analysis = invocation.solve(new AnalysisProblem(system));
    Supplier<String> summary = () -> Summaries.of(system, analysis, style, gramians);
    return answer(analysis, summary, Results.of(analysis, style.digits(), gramians))
        .reportedBy(
            file ->
                AnalysisReport.of(source(), summary.get(), analysis, system.time()).write(file));
  }
}
