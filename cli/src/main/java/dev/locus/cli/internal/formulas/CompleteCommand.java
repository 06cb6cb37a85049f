package dev.locus.cli.internal.formulas;

import dev.locus.api.BadInputException;
import dev.locus.api.formulas.CompletionProblem;
import dev.locus.api.formulas.Formula;
import dev.locus.api.formulas.FormulaOptions;
import dev.locus.api.formulas.FreeBasis;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.Notation;
import dev.locus.api.formulas.RuleSet;
import dev.locus.api.internal.Numerals;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Shell;
import dev.locus.formats.FormulaFiles;
import dev.locus.formats.internal.OutputFile;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code locus complete}. */
@Command(
    name = "complete",
    description = "Compute a Gröbner basis of relations among noncommuting variables.",
    preprocessor = LeadingMinus.class)
final class CompleteCommand extends FormulaJob {
  private static final int SHOWN_RULES = 70;
  private static final int SHOWN_CHARACTERS = 400;

  @Parameters(
      paramLabel = "FILE|NAME",
      description =
          "{variables, relations, maxDegree}, a saved basis, or RESOL, EB, preNF, NF or GENR.")
  private String input;

  @Option(names = "--certify", description = "Check even the large modular steps over Q.")
  private boolean certify;

  @Override
  protected Answer answer(Invocation invocation) {
    CompletionProblem given =
        file(input)
            .map(FormulaFiles::readCompletion)
            .orElseGet(
                () ->
                    new CompletionProblem(
                        Hypotheses.none().withRules(ruleSet()), FormulaOptions.defaults()));
    FreeBasis result =
        solve(
            invocation,
            new CompletionProblem(
                withFlags(given.hypotheses()), withFlags(given.options()).withCertify(certify)));
    Notation readable = notation() == Notation.LATEX ? Notation.PLAIN : notation();
    return Answer.of(result, () -> summary(result), () -> FormulaFiles.toJson(result, notation()))
        .savedBy(file -> OutputFile.write(file, FormulaFiles.toJson(result, readable)))
        .withStatus(
            result.cut().equals(Optional.of(FreeBasis.Cut.MEMORY))
                ? Shell.NO_ANSWER
                : Shell.ANSWERED);
  }

  private RuleSet ruleSet() {
    try {
      return RuleSet.named(input);
    } catch (BadInputException e) {
      throw e.at(input + ": no such file");
    }
  }

  private String summary(FreeBasis result) {
    List<Formula> basis = result.basis();
    StringBuilder text = new StringBuilder(Numerals.count(basis.size(), "rule"));
    text.append(
        result
            .cut()
            .map(
                cut ->
                    cut == FreeBasis.Cut.DEGREE
                        ? ", cut at degree " + result.maxDegree()
                        : ", cut by the bound on " + cut)
            .orElse(", complete"));
    text.append(
        result.certified()
            ? ""
            : " (large steps checked modulo random primes; --certify checks over Q)");
    text.append("\nOrder: ")
        .append(result.symbols().order().orElseThrow())
        .append(", ")
        .append(String.join(" < ", result.symbols().variables()))
        .append('\n');
    boolean abridged = basis.size() > SHOWN_RULES;
    for (Formula rule : basis.subList(0, Math.min(SHOWN_RULES, basis.size()))) {
      String line = rule.text(notation());
      abridged |= line.length() > SHOWN_CHARACTERS;
      text.append("  ")
          .append(
              line.length() > SHOWN_CHARACTERS
                  ? line.substring(0, SHOWN_CHARACTERS) + " ..."
                  : line)
          .append('\n');
    }
    return text + (abridged ? "This list is abridged; --json and -o give all of it." : "");
  }
}
