package dev.locus.cli.internal.formulas;

import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.Notation;
import dev.locus.api.formulas.ProofProblem;
import dev.locus.api.formulas.ProofResult;
import dev.locus.api.formulas.ProofResult.CertificateTerm;
import dev.locus.api.formulas.ProofResult.Counterexample;
import dev.locus.api.formulas.ProofResult.Verdict;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.Shell;
import dev.locus.formats.FormulaFiles;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code locus prove}. */
@Command(
    name = "prove",
    description = "Prove a matrix identity, or find matrices that break it.",
    preprocessor = LeadingMinus.class)
final class ProveCommand extends FormulaJob {
  @Parameters(
      paramLabel = "EXPR|FILE",
      description = "A claim, which without '=' means '= 0', or a file with {claim, assume}.")
  private String input;

  @Option(
      names = "--certificate",
      description = "Print the terms of the proof; --json always has them.")
  private boolean certificate;

  @Override
  protected Answer answer(Invocation invocation) {
    ProofProblem given =
        file(input)
            .map(FormulaFiles::readProof)
            .orElseGet(() -> new ProofProblem(input.strip(), Hypotheses.none()));
    ProofResult result =
        solve(
            invocation,
            new ProofProblem(
                given.claim(), withFlags(given.hypotheses()), withFlags(given.options())));
    return Answer.of(result, () -> summary(result), () -> FormulaFiles.toJson(result, notation()))
        .withStatus(
            switch (result.verdict()) {
              case PROVED -> Shell.ANSWERED;
              case DISPROVED -> Shell.ANSWER_IS_NO;
              case UNDECIDED -> Shell.NO_ANSWER;
            });
  }

  private String summary(ProofResult result) {
    StringBuilder text = new StringBuilder(result.verdict() + "\n" + result.reason() + "\n");
    if (certificate) {
      result.certificate().orElse(List.of()).forEach(term -> text.append(line(term)));
    }
    result.counterexample().ifPresent(found -> text.append(lines(found)));
    return text + (result.verdict() == Verdict.PROVED ? assumed(result.invertible()) : "");
  }

  private String line(CertificateTerm term) {
    String times =
        notation() == Notation.LATEX ? " \\cdot " : notation() == Notation.PLAIN ? " * " : " ** ";
    return Stream.of(term.left(), term.assumption(), term.right())
        .map(factor -> "(" + factor.text(notation()) + ")")
        .collect(
            Collectors.joining(
                times,
                "  + ",
                "    # "
                    + (term.entry().isEmpty() ? "" : "block " + term.entry() + ", ")
                    + term.origin()
                    + "\n"));
  }

  private static String lines(Counterexample found) {
    StringBuilder text = new StringBuilder();
    BiConsumer<String, Object> line =
        (name, value) -> text.append("  ").append(name).append(" = ").append(value).append('\n');
    found.matrices().forEach(line);
    found.parameters().forEach(line);
    found.functions().forEach((name, polynomial) -> line.accept(name + "(s)", polynomial));
    return text
        + (found.entry().isEmpty() ? "The claim" : "Block " + found.entry() + " of the claim")
        + " is off by "
        + found.value()
        + "\n";
  }
}
