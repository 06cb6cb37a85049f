package dev.locus.formats.internal.formulas;

import dev.locus.api.formulas.CompletionProblem;
import dev.locus.api.formulas.FormulaOptions;
import dev.locus.api.formulas.Hypotheses;
import dev.locus.api.formulas.MatrixShape;
import dev.locus.api.formulas.ProofProblem;
import dev.locus.api.formulas.RuleSet;
import dev.locus.api.formulas.SimplificationProblem;
import dev.locus.api.formulas.Trait;
import dev.locus.exact.internal.parse.ExpressionParser;
import dev.locus.formats.internal.Document;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the problems on matrix formulas from their documents. */
public final class FormulaDocuments {
  private static final List<String> SHARED_KEYS =
      List.of(
          "variables",
          "parameters",
          "functions",
          "shapes",
          "rules",
          "order",
          "maxDegree",
          "maxSize",
          "maxSeconds");

  /** The keys of a saved basis that say how it was computed. */
  private static final List<String> RESULT_KEYS =
      List.of("formatVersion", "method", "warnings", "finite", "cut", "certified", "perDegree");

  private FormulaDocuments() {}

  public static SimplificationProblem simplification(Document document) {
    allow(document, List.of("expression", "assume"));
    return new SimplificationProblem(
        formula(document.get("expression")), hypotheses(document, "assume"), options(document));
  }

  public static ProofProblem proof(Document document) {
    allow(document, List.of("claim", "assume"));
    return new ProofProblem(
        formula(document.get("claim")), hypotheses(document, "assume"), options(document));
  }

  /** A problem, or a saved basis, whose elements become the relations. */
  public static CompletionProblem completion(Document document) {
    if (document.fields().containsKey("basis") && !document.fields().containsKey("relations")) {
      return new CompletionProblem(basis(document), options(document));
    }
    allow(document, List.of("relations"));
    if (document.find("relations").isEmpty()
        && document.find("rules").isEmpty()
        && document.find("variables").isEmpty()) {
      throw document.error("the key 'relations' is missing");
    }
    return new CompletionProblem(hypotheses(document, "relations"), options(document));
  }

  /** A saved basis. */
  public static Hypotheses basis(Document document) {
    document.requireReadableVersion().get("basis");
    allow(document, Stream.concat(Stream.of("basis"), RESULT_KEYS.stream()).toList());
    return hypotheses(document, "basis");
  }

  private static void allow(Document document, List<String> own) {
    document.allowKeys(
        Stream.of(own.stream(), SHARED_KEYS.stream(), Arrays.stream(Trait.values()).map(Trait::key))
            .flatMap(keys -> keys)
            .toArray(String[]::new));
  }

  private static Hypotheses hypotheses(Document document, String relations) {
    Hypotheses hypotheses =
        Hypotheses.none()
            .withAssumptions(items(document, relations, FormulaDocuments::formula))
            .withVariables(names(document, "variables"))
            .withParameters(names(document, "parameters"))
            .withFunctions(names(document, "functions"));
    for (Trait trait : Trait.values()) {
      hypotheses = hypotheses.withTrait(trait, names(document, trait.key()));
    }
    for (Map.Entry<String, Document> shape :
        document.find("shapes").map(Document::fields).orElse(Map.of()).entrySet()) {
      hypotheses = hypotheses.withShape(shape.getKey(), shape(shape.getValue()));
    }
    hypotheses =
        document
            .find("rules")
            .map(name -> name.as(RuleSet::named))
            .map(hypotheses::withRules)
            .orElse(hypotheses);
    return document.find("order").map(Document::text).map(hypotheses::withOrder).orElse(hypotheses);
  }

  private static FormulaOptions options(Document document) {
    FormulaOptions defaults = FormulaOptions.defaults();
    FormulaOptions degree =
        document
            .find("maxDegree")
            .map(value -> set(value, value.integer(), defaults::withMaxDegree))
            .orElse(defaults);
    FormulaOptions size =
        document
            .find("maxSize")
            .map(value -> set(value, value.integer(), degree::withMaxSize))
            .orElse(degree);
    return document
        .find("maxSeconds")
        .map(value -> set(value, Duration.ofNanos((long) (value.real() * 1e9)), size::withMaxTime))
        .orElse(size);
  }

  private static <T> FormulaOptions set(Document place, T value, Function<T, FormulaOptions> with) {
    return place.check(() -> with.apply(value));
  }

  private static MatrixShape shape(Document shape) {
    if (!shape.isList()) {
      return shape.as(MatrixShape::parse);
    }
    List<String> sides = shape.list(Document::text);
    if (sides.size() != 2) {
      throw shape.error("expected [rows, columns]");
    }
    return shape.check(() -> new MatrixShape(sides.get(0), sides.get(1)));
  }

  /**
   * A formula, whose syntax is checked here so that an error has its line. A list is a block
   * matrix.
   */
  private static String formula(Document value) {
    String text = joined(value);
    value.check(() -> ExpressionParser.parseEquation(text, ExpressionParser.DoubleStar.PRODUCT));
    return text;
  }

  /** YAML splits an unquoted {@code [a, b; c, d]} at its commas, so only the whole is a formula. */
  private static String joined(Document value) {
    return value.isList() ? value.list(FormulaDocuments::joined).toString() : value.text();
  }

  /** The items of a list, or those of a text with commas between them. */
  private static List<String> names(Document document, String key) {
    return document
        .find(key)
        .map(
            value ->
                value.isList()
                    ? value.list(item -> item.text().strip())
                    : List.of(value.text().strip().split("\\s*,\\s*")))
        .orElse(List.of());
  }

  /** The items of a list, of which a single one may stand alone. */
  private static List<String> items(
      Document document, String key, Function<Document, String> read) {
    return document
        .find(key)
        .map(value -> value.isList() ? value.list(read) : List.of(read.apply(value)))
        .orElse(List.of());
  }
}
