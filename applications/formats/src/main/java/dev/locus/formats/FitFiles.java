package dev.locus.formats;

import dev.locus.api.Problem;
import dev.locus.api.fit.AnomalyProblem;
import dev.locus.api.fit.Candidate;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.Model;
import dev.locus.api.fit.PredictionProblem;
import dev.locus.api.fit.Predictions;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Law;
import dev.locus.api.relations.Relation;
import dev.locus.api.relations.Relations;
import dev.locus.api.table.ColumnSummary;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.data.FittedJson;
import dev.locus.formats.internal.data.ModelExport;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Saves fits and predictions, opens saved models, and exports them as expressions. */
public final class FitFiles {
  private FitFiles() {}

  /** The notations that a model can be exported in. */
  public enum Notation {
    /** A function whose arguments may be NumPy arrays. */
    PYTHON,
    /** An anonymous function that works element by element. */
    MATLAB,
    /** A formula for inputs in the cells A2, B2 and so on. */
    SPREADSHEET,
    /** An equation for math mode. */
    LATEX
  }

  /** The result as JSON. */
  public static String toJson(Fit fit) {
    Model model = fit.model();
    Json json =
        Json.of(fit)
            .put("backend", fit.backend())
            .put("target", model.target())
            .put("variables", model.polynomial().variables())
            .put("model", FittedJson.of(model.polynomial()));
    return errors(json, fit.chosen())
        .put("trainRows", fit.trainRows())
        .put("holdoutRows", fit.holdoutRows())
        .put("eps", fit.eps())
        .put("scale", FittedJson.name(fit.scaling()))
        .put("tau", fit.tau())
        .put("meetsTau", fit.meetsTau())
        .put("degree", Math.max(0, model.polynomial().degree()))
        .put(
            "baselines",
            new Json().put("mean", toJson(fit.mean())).put("linear", toJson(fit.linear())))
        .put("alternatives", fit.alternatives().stream().map(FitFiles::toJson).toList())
        .put("columns", FittedJson.of(model.inputs()))
        .toString();
  }

  /** The predictions, or scores, as JSON, with null for a row that was left out. */
  public static String toJson(Predictions result) {
    Matrix values = result.values();
    List<Object> rows =
        IntStream.range(0, values.rows())
            .<Object>mapToObj(
                i ->
                    values.isComplex() && values.get(i, 0).isFinite()
                        ? values.get(i, 0)
                        : (Object) values.re(i, 0))
            .toList();
    return Json.of(result)
        .put("name", result.name())
        .put("predictions", rows)
        .put("outsideRange", result.outsideRange())
        .put("rmse", result.rmse())
        .toString();
  }

  /** The predictions, or scores, as CSV, with a line for each data row. */
  public static String toCsv(Predictions result) {
    StringBuilder csv = new StringBuilder("row,prediction,outside_range\n");
    Set<Integer> outside = new HashSet<>(result.outsideRange());
    for (int i = 0; i < result.values().rows(); i++) {
      Complex value = result.values().get(i, 0);
      csv.append(i + 1)
          .append(',')
          .append(
              !value.isFinite()
                  ? ""
                  : value.im() == 0 ? value : "(" + value.toString().replace('i', 'j') + ")")
          .append(outside.contains(i) ? ",1\n" : ",0\n");
    }
    return csv.toString();
  }

  /** The model in a saved fit. */
  public static Model readModel(Path file) {
    return model(Document.read(file));
  }

  /**
   * The problem of applying a saved fit, or saved relations, to a table, of which only the needed
   * columns are read.
   */
  public static Problem<Predictions> readPrediction(Path saved, Path table, TableOptions options) {
    Document root = Document.read(saved);
    if (root.find("relations").isPresent()) {
      Relations found = RelationFiles.readRelations(root);
      Stream<Polynomial<Complex>> used =
          found.laws().isEmpty()
              ? found.relations().stream().map(Relation::polynomial)
              : found.laws().stream().map(Law::polynomial);
      return new AnomalyProblem(
          found,
          Tables.read(table, options.withColumns(occurring(used.toList(), found.variables()))));
    }
    Model model = model(root);
    return new PredictionProblem(
        model,
        Tables.read(
            table,
            options
                .withColumns(occurring(List.of(model.polynomial()), model.polynomial().variables()))
                .withOptionalColumns(List.of(model.target()))));
  }

  /**
   * The model as an expression. Column names appear only as safe identifiers or as escaped text.
   */
  public static String export(Model model, Notation notation) {
    return switch (notation) {
      case PYTHON -> ModelExport.python(model);
      case MATLAB -> ModelExport.matlab(model);
      case SPREADSHEET -> ModelExport.spreadsheet(model);
      case LATEX -> ModelExport.latex(model);
    };
  }

  private static Model model(Document root) {
    root.requireReadableVersion();
    Document model =
        root.find("model")
            .orElseThrow(() -> root.error("has no model; save one with 'locus fit ... -o FILE'"));
    List<ColumnSummary> inputs = FittedJson.columns(root.get("columns"));
    return new Model(
        root.get("target").text(),
        inputs,
        FittedJson.polynomial(
            model, inputs.stream().map(ColumnSummary::name).toList(), Document::complex));
  }

  private static List<String> occurring(
      List<Polynomial<Complex>> polynomials, List<String> variables) {
    return IntStream.range(0, variables.size())
        .filter(
            i ->
                polynomials.stream()
                    .flatMap(f -> f.terms().stream())
                    .anyMatch(term -> term.monomial().exponent(i) > 0))
        .mapToObj(variables::get)
        .toList();
  }

  private static Json toJson(Candidate candidate) {
    return errors(FittedJson.of(candidate.model().polynomial()), candidate);
  }

  private static Json errors(Json json, Candidate candidate) {
    return json.put("trainRmse", candidate.trainRmse())
        .put("validationRmse", candidate.validationRmse())
        .put("holdoutRmse", candidate.holdoutRmse());
  }
}
