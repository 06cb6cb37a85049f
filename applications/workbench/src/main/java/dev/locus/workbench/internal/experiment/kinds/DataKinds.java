package dev.locus.workbench.internal.experiment.kinds;

import dev.locus.api.experiment.FittedKind.HeldOut;
import dev.locus.api.experiment.Measure;
import dev.locus.api.experiment.ProblemKind;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.fit.Model;
import dev.locus.api.fit.PredictionProblem;
import dev.locus.api.fit.Predictions;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.relations.Law;
import dev.locus.api.relations.Noise;
import dev.locus.api.relations.Pruning;
import dev.locus.api.relations.Relation;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.relations.Scaling;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.RowBlock;
import dev.locus.formats.FitFiles;
import dev.locus.formats.RelationFiles;
import dev.locus.formats.Tables;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Relations, fits and predictions. */
final class DataKinds {
  private DataKinds() {}

  static ProblemKind<Relations> relations() {
    TableKind<Relations> kind =
        TableKind.<Relations>of(
            (file, given) -> Tables.read(file, TableKind.options(given)),
            (table, given) ->
                new RelationProblem(
                    table, relationFlags(table.columns()).apply(RelationOptions.defaults(), given)),
            List.of(
                new Measure<HeldOut<Relations>>(
                    "testRms",
                    held ->
                        leading(held.result()).map(polynomial -> rms(polynomial, held.rows())))));
    kind.measured()
        .taking(relationFlags(List.of()))
        .metric("terms", found -> found.orderIdeal().size())
        .metric("relations", found -> found.relations().size())
        .metric(
            "lowestDegree",
            found ->
                found.relations().stream()
                    .mapToInt(relation -> relation.borderTerm().degree())
                    .min())
        .metric(
            "maxResidual",
            found -> found.relations().stream().mapToDouble(Relation::residual).max())
        .metric("forced", found -> found.relations().stream().filter(Relation::forced).count())
        .metric(
            "laws",
            found -> found.automatic() ? Optional.of(found.laws().size()) : Optional.empty())
        .metric("threshold", Relations::eps)
        .metric("borderDelta", Relations::delta)
        .metric(
            "first",
            found ->
                leading(found).map(polynomial -> polynomial.map(c -> c.toString(6)).toString()))
        .value(
            "orderIdeal",
            found ->
                new Measure.Unordered(
                    found.orderIdeal().stream().map(term -> term.text(found.variables())).toList()))
        .value(
            "polynomials",
            found ->
                new Measure.Unordered(
                    found.relations().stream().map(Relation::polynomial).toList()));
    return kind;
  }

  static ProblemKind<Fit> fit() {
    TableKind<Fit> kind =
        TableKind.<Fit>of(
            (file, given) ->
                Tables.read(
                    file,
                    TableKind.options(given)
                        .withRequiredColumns(
                            Stream.concat(
                                    Stream.of(given.required("target")),
                                    given.text("weights").stream())
                                .toList())),
            (table, given) ->
                new FitProblem(
                    table,
                    Tables.column(table, given.required("target")),
                    fitFlags(table.columns())
                        .apply(
                            given
                                .text("weights")
                                .map(
                                    name ->
                                        FitOptions.defaults()
                                            .withWeights(Tables.column(table, name)))
                                .orElse(FitOptions.defaults()),
                            given)),
            List.of(
                score("testRmse", Fit::model),
                score("linearTestRmse", fit -> fit.linear().model()),
                score("meanTestRmse", fit -> fit.mean().model())));
    kind.measured()
        .taking("target", "weights")
        .taking(fitFlags(List.of()))
        .metric("trainRmse", fit -> fit.chosen().trainRmse())
        .metric("holdoutRmse", fit -> fit.chosen().holdoutRmse())
        .metric("terms", fit -> fit.model().polynomial().terms().size())
        .metric("modelDegree", fit -> fit.model().polynomial().degree())
        .metric("trainRows", Fit::trainRows)
        .value("model", fit -> fit.model().polynomial());
    return kind;
  }

  static ProblemKind<Predictions> predict() {
    return new Kind<Predictions>(
            (file, given) ->
                FitFiles.readPrediction(given.file("model"), file, TableKind.options(given)))
        .taking("model")
        .taking(TableKind.flags())
        .metric("rmse", Predictions::rmse)
        .metric("outsideRange", found -> found.outsideRange().size())
        .value("predictions", Predictions::values);
  }

  private static Flags<RelationOptions> relationFlags(List<String> columns) {
    return new Flags<RelationOptions>()
        .real("eps", RelationOptions::withEps)
        .real("tau", RelationOptions::withTau)
        .integer("max-degree", RelationOptions::withMaxDegree)
        .integer("max-terms", RelationOptions::withMaxTerms)
        .choice("scale", Scaling.values(), RelationOptions::withScaling)
        .flag("strict", RelationOptions::withStrict)
        .flag("delta", RelationOptions::withDelta)
        .names("noise", (options, levels) -> options.withNoise(Noise.parse(levels)))
        .names(
            "tolerance",
            (options, texts) ->
                options.withTolerances(
                    texts.stream().map(text -> Rational.parse(text).doubleValue()).toList()))
        .real("prune", (options, size) -> options.withPruning(new Pruning(size, false, true)))
        .names(
            "forbid",
            (options, texts) ->
                options.withForbidden(
                    texts.stream().map(text -> RelationFiles.parseTerm(text, columns)).toList()))
        .names(
            "order-ideal",
            (options, texts) ->
                options.withOrderIdeal(
                    texts.stream().map(text -> RelationFiles.parseTerm(text, columns)).toList()))
        .list("subideal", (options, texts) -> options.withSubideal(polynomials(texts, columns)));
  }

  private static Flags<FitOptions> fitFlags(List<String> columns) {
    return new Flags<FitOptions>()
        .real("eps", FitOptions::withEps)
        .real("tau", FitOptions::withTau)
        .integer("max-degree", FitOptions::withMaxDegree)
        .integer("max-terms", FitOptions::withMaxTerms)
        .choice("scale", Scaling.values(), FitOptions::withScaling)
        .real("holdout", FitOptions::withHoldout)
        .flag("time-ordered", FitOptions::withTimeOrdered)
        .list("subideal", (options, texts) -> options.withSubideal(polynomials(texts, columns)));
  }

  private static List<Polynomial<Complex>> polynomials(List<String> texts, List<String> columns) {
    return texts.stream().map(text -> RelationFiles.parsePolynomial(text, columns)).toList();
  }

  private static Measure<HeldOut<Fit>> score(String name, Function<Fit, Model> model) {
    return new Measure<>(
        name,
        held ->
            held.context()
                .solve(new PredictionProblem(model.apply(held.result()), held.rows()))
                .rmse());
  }

  /** The best law or, where laws were not looked for, the first relation. */
  private static Optional<Polynomial<Complex>> leading(Relations found) {
    return (found.automatic()
            ? found.laws().stream().map(Law::polynomial)
            : found.relations().stream().map(Relation::polynomial))
        .findFirst();
  }

  private static double rms(Polynomial<Complex> polynomial, LocalTable table) {
    int[] columns = polynomial.variables().stream().mapToInt(table.columns()::indexOf).toArray();
    double norm = 0;
    for (int index = 0; index < table.blocks(); index++) {
      RowBlock block = table.block(index);
      for (int row = 0; row < block.rows(); row++) {
        norm = Math.hypot(norm, valueAt(polynomial, block, row, columns).abs());
      }
    }
    return norm / Math.sqrt((double) table.rows());
  }

  private static Complex valueAt(
      Polynomial<Complex> polynomial, RowBlock block, int row, int[] columns) {
    Complex sum = Complex.ZERO;
    for (Polynomial.Term<Complex> term : polynomial.terms()) {
      Complex product = term.coefficient();
      for (int i = 0; i < columns.length; i++) {
        for (int power = term.monomial().exponent(i); power > 0; power--) {
          product = product.times(block.get(row, columns[i]));
        }
      }
      sum = sum.plus(product);
    }
    return sum;
  }
}
