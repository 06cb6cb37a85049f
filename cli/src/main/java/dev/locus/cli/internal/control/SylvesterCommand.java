package dev.locus.cli.internal.control;

import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.SylvesterProblem;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.formats.EquationFiles;
import dev.locus.formats.internal.matrices.NumberStyle;
import dev.locus.formats.internal.matrices.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Solves Sylvester's equation. */
@Command(
    name = "sylvester",
    description = {
      "Solve AX + XB = C: exactly, with parameters or in floating point.",
      "Matrices: A, B, C. With --discrete: AXB + X = C. The methods are those of lyapunov."
    })
final class SylvesterCommand extends MatrixJob {
  @Mixin private DigitsFlag digits = new DigitsFlag();

  @Override
  protected Answer answer(Invocation invocation) {
    NumberStyle style = digits.style();
    SylvesterProblem problem =
        read(EquationFiles::readSylvester, EquationFiles::readSylvester, "A", "B", "C");
    MatrixSolution solution = invocation.solve(problem.withTime(time(problem.time())));
    return answer(
        solution, () -> Summaries.of(solution, style), Results.of(solution, style.digits()));
  }
}
