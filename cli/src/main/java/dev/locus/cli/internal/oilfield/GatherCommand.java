package dev.locus.cli.internal.oilfield;

import dev.locus.api.internal.Numerals;
import dev.locus.api.oilfield.ModelledGather;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.formats.SeismicFiles;
import dev.locus.workbench.internal.report.Listing;
import dev.locus.workbench.internal.report.SeismicReport;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code gather}. */
@Command(
    name = "gather",
    description = {
      "Model a seismic gather over flat layers.",
      "-o saves it, as SU if the name ends in .su and otherwise as SEG-Y."
    })
final class GatherCommand extends Job {
  @Parameters(paramLabel = "MODEL", description = "Layers and offsets, in JSON or YAML.")
  private Path file;

  @Override
  protected Answer answer(Invocation invocation) {
    ModelledGather result = invocation.solve(SeismicFiles.readModel(file));
    return Answer.of(result, () -> summary(result), () -> SeismicFiles.toJson(result))
        .savedBy(output -> SeismicFiles.write(output, result.gather()))
        .reportedBy(
            page -> SeismicReport.of(String.valueOf(file.getFileName()), result).write(page));
  }

  private static String summary(ModelledGather result) {
    List<List<String>> rows =
        IntStream.range(0, result.t0().size())
            .mapToObj(
                k ->
                    List.of(
                        String.valueOf(k + 1),
                        Numerals.rounded(result.t0().get(k), 4),
                        Numerals.rounded(result.rmsVelocities().get(k), 4)))
            .toList();
    return Numerals.count(result.gather().traces(), "trace")
        + " of "
        + Numerals.count(result.gather().samples(), "sample")
        + "\n"
        + new Listing(List.of("layer", "t0 s", "RMS m/s"), rows).toText();
  }
}
