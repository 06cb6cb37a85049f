package dev.locus.cli.internal.formulas;

import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.Simplification;
import dev.locus.api.formulas.SimplificationProblem;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.formats.FormulaFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code locus simplify}. */
@Command(
    name = "simplify",
    description = "Simplify a matrix formula.",
    preprocessor = LeadingMinus.class)
final class SimplifyCommand extends FormulaJob {
  @Parameters(
      paramLabel = "EXPR|FILE",
      description = "A formula, or a file with {expression, assume}.")
  private String input;

  @Option(
      names = "--normal-form",
      description = "Multiply out and reduce, even if the result is longer.")
  private boolean normalForm;

  @Override
  protected Answer answer(Invocation invocation) {
    SimplificationProblem given =
        file(input)
            .map(FormulaFiles::readSimplification)
            .orElseGet(() -> new SimplificationProblem(input.strip(), Hypotheses.none()));
    Simplification result =
        solve(
            invocation,
            new SimplificationProblem(
                given.expression(),
                withFlags(given.hypotheses()),
                withFlags(given.options()).withNormalForm(normalForm)));
    return Answer.of(
        result,
        () -> result.result().text(notation()) + "\n" + assumed(result.invertible()),
        () -> FormulaFiles.toJson(result, notation()));
  }
}
