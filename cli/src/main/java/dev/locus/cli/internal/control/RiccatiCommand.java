package dev.locus.cli.internal.control;

import dev.locus.api.control.RiccatiProblem;
import dev.locus.api.control.RiccatiSolution;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.formats.EquationFiles;
import dev.locus.formats.internal.matrices.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves Riccati's equation. */
@Command(
    name = "riccati",
    description = {
      "Find the stabilising solution of a Riccati equation, to any accuracy.",
      "A'X + XA - (XB + S)R^-1(B'X + S') + Q = 0, or its discrete form. Matrices: A, B, Q, R, and"
          + " optionally S and E.",
      "Methods: schur (default), kleinman (default with --digits)."
    })
final class RiccatiCommand extends MatrixJob {
  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Find N significant digits, with a proved bound on the error.")
  private @Nullable Integer digits;

  @Override
  protected Answer answer(Invocation invocation) {
    RiccatiProblem problem =
        read(EquationFiles::readRiccati, EquationFiles::readRiccati, "A", "B", "Q", "R", "S", "E");
    problem = problem.withTime(time(problem.time()));
    RiccatiSolution solution =
        invocation.solve(digits == null ? problem : problem.withDigits(digits));
    return answer(solution, () -> Summaries.of(solution), Results.of(solution));
  }
}
