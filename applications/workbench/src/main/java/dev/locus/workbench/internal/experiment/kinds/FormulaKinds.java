package dev.locus.workbench.internal.experiment.kinds;

import dev.locus.api.experiment.ProblemKind;
import dev.locus.api.formulas.CompletionProblem;
import dev.locus.api.formulas.FormulaOptions;
import dev.locus.api.formulas.FreeBasis;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.ProofProblem;
import dev.locus.api.formulas.ProofResult;
import dev.locus.api.formulas.RuleSet;
import dev.locus.api.formulas.Simplification;
import dev.locus.api.formulas.SimplificationProblem;
import dev.locus.formats.FormulaFiles;
import java.util.Comparator;
import java.util.List;

/** Matrix formulas. */
final class FormulaKinds {
  private static final Flags<FormulaOptions> OPTIONS =
      new Flags<FormulaOptions>()
          .integer("max-degree", FormulaOptions::withMaxDegree)
          .integer("max-size", FormulaOptions::withMaxSize)
          .flag("certify", FormulaOptions::withCertify);

  /**
   * They add to the file's hypotheses; the variables come before the file's, and so set their
   * order.
   */
  private static final Flags<Hypotheses> HYPOTHESES =
      new Flags<Hypotheses>()
          .names("variables", (ofFile, names) -> Hypotheses.none().withVariables(names).and(ofFile))
          .list("assume", Hypotheses::withAssumptions)
          .text("rules", (ofFile, name) -> ofFile.withRules(RuleSet.named(name)));

  private FormulaKinds() {}

  static ProblemKind<Simplification> simplify() {
    return new Kind<Simplification>(
            (file, given) -> {
              SimplificationProblem read = FormulaFiles.readSimplification(file);
              return new SimplificationProblem(
                  read.expression(),
                  HYPOTHESES.apply(read.hypotheses(), given),
                  OPTIONS.apply(read.options(), given));
            })
        .taking(HYPOTHESES)
        .taking(OPTIONS)
        .metric("terms", Simplification::terms)
        .metric("complete", Simplification::complete)
        .both("result", found -> found.result().toString());
  }

  static ProblemKind<ProofResult> prove() {
    return new Kind<ProofResult>(
            (file, given) -> {
              ProofProblem read = FormulaFiles.readProof(file);
              return new ProofProblem(
                  read.claim(),
                  HYPOTHESES.apply(read.hypotheses(), given),
                  OPTIONS.apply(read.options(), given));
            })
        .taking(HYPOTHESES)
        .taking(OPTIONS)
        .both("verdict", ProofResult::verdict)
        .metric("certificateTerms", found -> found.certificate().map(List::size));
  }

  static ProblemKind<FreeBasis> complete() {
    return new Kind<FreeBasis>(
            (file, given) -> {
              CompletionProblem read = FormulaFiles.readCompletion(file);
              return new CompletionProblem(
                  HYPOTHESES.apply(read.hypotheses(), given), OPTIONS.apply(read.options(), given));
            })
        .taking(HYPOTHESES)
        .taking(OPTIONS)
        .metric("elements", found -> found.basis().size())
        .metric("finite", FreeBasis::finite)
        .metric(
            "highestDegree",
            found -> found.perDegree().keySet().stream().max(Comparator.naturalOrder()))
        .value("basis", found -> PolynomialKinds.texts(found.basis()));
  }
}
