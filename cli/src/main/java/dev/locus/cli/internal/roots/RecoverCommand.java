package dev.locus.cli.internal.roots;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.recovery.Recovery;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Job;
import dev.locus.formats.RecoveryFiles;
import dev.locus.workbench.internal.report.RootReports;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code recover} command. */
@Command(
    name = "recover",
    description = {
      "Find an exact border basis, and its points, close to an approximate one.",
      "Methods: auto (default), simqdiag, shear-rotation, eigenvector, sum-of-squares,"
          + " critical-points."
    })
public final class RecoverCommand extends Job {
  private static final int SHOWN_DIGITS = 6;
  private static final int SHOWN_TERMS = 12;

  @Parameters(
      paramLabel = "FILE",
      description = "A result saved by 'relations', or {variables, orderIdeal, polynomials}.")
  private Path file = Path.of("");

  @Override
  protected Answer answer(Invocation invocation) {
    Recovery result = invocation.solve(RecoveryFiles.readRecovery(file));
    return Answer.of(result, () -> summary(result), () -> RecoveryFiles.toJson(result))
        .reportedBy(page -> RootReports.of(result).write(page));
  }

  private static String summary(Recovery result) {
    String verdict =
        result.exactPoints().isEmpty()
            ? "The input is an exact border basis already: its multiplication matrices commute."
            : "Exact border basis at distance "
                + Numerals.rounded(result.distance(), 3)
                + " from the input, whose commutators reach "
                + Numerals.rounded(result.commutator(), 3)
                + ".";
    return verdict
        + "\n"
        + Numerals.count(result.points().size(), "point")
        + " ("
        + String.join(", ", result.variables())
        + "):"
        + Listing.of(result.points(), Listing::tuple)
        + "\nBasis, rounded; --json or -o gives it exactly:"
        + Listing.of(result.basis(), RecoverCommand::rounded);
  }

  private static String rounded(Polynomial<GaussianRational> g) {
    return new Polynomial<>(g.variables(), g.terms().stream().limit(SHOWN_TERMS).toList())
            .map(c -> c.toComplex().toString(SHOWN_DIGITS))
        + (g.terms().size() > SHOWN_TERMS ? " + ..." : "");
  }
}
