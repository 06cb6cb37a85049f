package dev.locus.cli.internal.roots;

import dev.locus.api.internal.Numerals;
import dev.locus.api.recovery.Diagonalization;
import dev.locus.api.recovery.DiagonalizationOptions;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.cli.internal.Shell;
import dev.locus.formats.RecoveryFiles;
import dev.locus.workbench.internal.report.RootReports;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code diagonalize} command. */
@Command(
    name = "diagonalize",
    description = {
      "Find nearly common eigenvectors of matrices that nearly commute.",
      "Methods: simqdiag (default), simqdiag-cold, shear-rotation, eigenvector."
    })
public final class DiagonalizeCommand extends Job {
  @Parameters(paramLabel = "FILE", description = "{matrices}: square matrices of one size.")
  private Path file = Path.of("");

  @Option(
      names = "--max-sweeps",
      paramLabel = "N",
      description = "Give up after this many sweeps (default 500).")
  private int maxSweeps = DiagonalizationOptions.defaults().maxSweeps();

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "Stop once a sweep changes the off-diagonal sum by less than this fraction (default"
              + " 1e-6).")
  private double tolerance = DiagonalizationOptions.defaults().tolerance();

  @Option(
      names = "--threshold",
      paramLabel = "T",
      description = "Skip entries that are at most this in every matrix.")
  private double threshold = DiagonalizationOptions.defaults().threshold();

  @Override
  protected Answer answer(Invocation invocation) {
    DiagonalizationOptions options =
        DiagonalizationOptions.defaults()
            .withMaxSweeps(maxSweeps)
            .withTolerance(tolerance)
            .withThreshold(threshold);
    Diagonalization result =
        invocation.solve(RecoveryFiles.readDiagonalization(file).withOptions(options));
    return Answer.of(result, () -> summary(result), () -> RecoveryFiles.toJson(result))
        .reportedBy(page -> RootReports.of(result).write(page))
        .withStatus(result.converged() ? Shell.ANSWERED : Shell.NO_ANSWER);
  }

  private static String summary(Diagonalization result) {
    return "Off-diagonal sum of squares: "
        + Numerals.rounded(result.offDiagonal(), 4)
        + " after "
        + Numerals.count(result.sweeps(), "sweep")
        + " ("
        + result.method()
        + (result.converged() ? ")." : ", not converged).")
        + "\nCondition of the transform: "
        + Numerals.rounded(result.condition(), 3)
        + "\nJoint eigenvalues, a line for each column of the transform:"
        + Listing.of(result.jointEigenvalues(), Listing::tuple);
  }
}
