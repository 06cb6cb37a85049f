package dev.locus.cli.internal.control;

import dev.locus.api.control.LyapunovProblem;
import dev.locus.api.control.MatrixSolution;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.formats.EquationFiles;
import dev.locus.formats.internal.matrices.NumberStyle;
import dev.locus.formats.internal.matrices.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves Lyapunov's equation. */
@Command(
    name = "lyapunov",
    description = {
      "Solve AX + XA' + Q = 0: exactly, with parameters or in floating point.",
      "Matrices: A, Q, and optionally E and an initial state c. With --discrete: AXA' - X + Q = 0.",
      "Exact methods: frobenius (default), rational, integer, modular, kronecker (default with"
          + " parameters). Floating point: schur (default for MAT, CSV and MatrixMarket)."
    })
final class LyapunovCommand extends MatrixJob {
  @Option(names = "--transpose", description = "Solve A'X + XA + Q = 0, or A'XA - X + Q = 0.")
  private boolean transpose;

  @Mixin private DigitsFlag digits = new DigitsFlag();

  @Override
  protected Answer answer(Invocation invocation) {
    NumberStyle style = digits.style();
    LyapunovProblem problem =
        read(EquationFiles::readLyapunov, EquationFiles::readLyapunov, "A", "Q", "E", "c");
    MatrixSolution solution =
        invocation.solve(problem.withTime(time(problem.time())).withTransposed(transpose));
    return answer(
        solution, () -> Summaries.of(solution, style), Results.of(solution, style.digits()));
  }
}
