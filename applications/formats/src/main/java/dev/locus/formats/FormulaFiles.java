package dev.locus.formats;

import dev.locus.api.formulas.CompletionProblem;
import dev.locus.api.formulas.Formula;
import dev.locus.api.formulas.FreeBasis;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.Notation;
import dev.locus.api.formulas.ProofProblem;
import dev.locus.api.formulas.ProofResult;
import dev.locus.api.formulas.ProofResult.CertificateTerm;
import dev.locus.api.formulas.ProofResult.Counterexample;
import dev.locus.api.formulas.Simplification;
import dev.locus.api.formulas.SimplificationProblem;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.InputFile;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.formulas.FormulaDocuments;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Reads problems on matrix formulas from JSON or YAML, and writes their results as JSON. A file
 * whose name ends in {@code .txt} holds a formula and nothing else.
 */
public final class FormulaFiles {
  private FormulaFiles() {}

  /** Reads {@code {expression, assume}}. */
  public static SimplificationProblem readSimplification(Path file) {
    return isText(file)
        ? new SimplificationProblem(InputFile.text(file), Hypotheses.none())
        : FormulaDocuments.simplification(Document.read(file));
  }

  /** Reads {@code {claim, assume}}. */
  public static ProofProblem readProof(Path file) {
    return isText(file)
        ? new ProofProblem(InputFile.text(file), Hypotheses.none())
        : FormulaDocuments.proof(Document.read(file));
  }

  /** Reads {@code {variables, relations, maxDegree}}, or a saved basis to go on from. */
  public static CompletionProblem readCompletion(Path file) {
    return FormulaDocuments.completion(Document.read(file));
  }

  /** Reads a basis that was saved as JSON, in a notation other than LaTeX. */
  public static Hypotheses readBasis(Path file) {
    return FormulaDocuments.basis(Document.read(file));
  }

  public static String toJson(Simplification result, Notation notation) {
    return Json.of(result)
        .put("result", result.result().text(notation))
        .put("terms", result.terms())
        .put("invertible", texts(result.invertible(), notation))
        .put("complete", result.complete())
        .toString();
  }

  public static String toJson(ProofResult result, Notation notation) {
    return Json.of(result)
        .put("verdict", result.verdict().toString())
        .put("reason", result.reason())
        .put("claim", result.claim().text(notation))
        .put("invertible", texts(result.invertible(), notation))
        .put(
            "certificate",
            result
                .certificate()
                .map(terms -> terms.stream().map(term -> json(term, notation)).toList()))
        .put("counterexample", result.counterexample().map(FormulaFiles::values))
        .put(
            "entry",
            result.counterexample().map(Counterexample::entry).filter(entry -> !entry.isEmpty()))
        .put("value", result.counterexample().map(Counterexample::value))
        .toString();
  }

  public static String toJson(FreeBasis result, Notation notation) {
    Hypotheses symbols = result.symbols();
    Json shapes = new Json();
    symbols
        .shapes()
        .forEach((name, shape) -> shapes.put(name, List.of(shape.rows(), shape.columns())));
    return Json.of(result)
        .put("variables", symbols.variables())
        .put("parameters", Optional.of(symbols.parameters()).filter(names -> !names.isEmpty()))
        .put("functions", Optional.of(symbols.functions()).filter(names -> !names.isEmpty()))
        .put("shapes", Optional.of(shapes).filter(all -> !all.fields().isEmpty()))
        .put("order", symbols.order())
        .put("maxDegree", result.maxDegree())
        .put("finite", result.finite())
        .put("cut", result.cut())
        .put("certified", result.certified())
        .put("perDegree", result.perDegree())
        .put("basis", texts(result.basis(), notation))
        .toString();
  }

  private static Json json(CertificateTerm term, Notation notation) {
    return new Json()
        .put("left", term.left().text(notation))
        .put("assumption", term.assumption().text(notation))
        .put("right", term.right().text(notation))
        .put("origin", term.origin())
        .put("entry", Optional.of(term.entry()).filter(entry -> !entry.isEmpty()));
  }

  private static Json values(Counterexample counterexample) {
    Json values = new Json();
    counterexample.matrices().forEach(values::put);
    counterexample.parameters().forEach(values::put);
    counterexample.functions().forEach((name, polynomial) -> values.put(name + "(s)", polynomial));
    return values;
  }

  private static List<String> texts(List<Formula> formulas, Notation notation) {
    return formulas.stream().map(formula -> formula.text(notation)).toList();
  }

  private static boolean isText(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".txt");
  }
}
