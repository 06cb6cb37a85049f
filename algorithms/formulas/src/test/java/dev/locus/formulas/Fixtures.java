package dev.locus.formulas;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.Locus;
import dev.locus.api.formulas.CompletionProblem;
import dev.locus.api.formulas.Formula;
import dev.locus.api.formulas.FormulaOptions;
import dev.locus.api.formulas.FreeBasis;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.ProofProblem;
import dev.locus.api.formulas.ProofResult;
import dev.locus.api.formulas.Simplification;
import dev.locus.api.formulas.SimplificationProblem;
import dev.locus.formats.internal.Document;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Short ways to ask the three questions, and the stored cases. */
final class Fixtures {
  static final Locus LOCUS = Locus.withDefaults();
  static final Hypotheses NONE = Hypotheses.none();

  private Fixtures() {}

  static Document cases(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
      return Document.parse(new String(in.readAllBytes(), UTF_8), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Hypotheses assuming(String... equations) {
    return NONE.withAssumptions(List.of(equations));
  }

  static Simplification simplify(String expression, Hypotheses hypotheses) {
    return LOCUS.solve(new SimplificationProblem(expression, hypotheses));
  }

  static String simplify(String expression) {
    return simplify(expression, NONE).result().toString();
  }

  static ProofResult prove(String claim, Hypotheses hypotheses) {
    return LOCUS.solve(new ProofProblem(claim, hypotheses));
  }

  static FreeBasis complete(Hypotheses hypotheses, int maxDegree) {
    return LOCUS.solve(
        new CompletionProblem(hypotheses, FormulaOptions.defaults().withMaxDegree(maxDegree)));
  }

  static List<String> texts(List<Formula> formulas) {
    return formulas.stream().map(Formula::toString).toList();
  }

  /** The normal form, which without hypotheses and inverses is the formula multiplied out. */
  static String normalForm(String expression, Hypotheses hypotheses) {
    return LOCUS
        .solve(
            new SimplificationProblem(
                expression, hypotheses, FormulaOptions.defaults().withNormalForm(true)))
        .result()
        .toString();
  }
}
