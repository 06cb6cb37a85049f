package dev.locus.workbench.internal.report;

import dev.locus.api.fit.Candidate;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.Model;
import dev.locus.api.fit.Predictions;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Law;
import dev.locus.api.relations.Relation;
import dev.locus.api.relations.Relations;
import dev.locus.api.table.ColumnSummary;
import dev.locus.api.table.LocalTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pages for relations, fits and predictions. */
public final class DataReports {
  private static final int MAX_POINTS = 4000;
  private static final int GRID = 240;

  private DataReports() {}

  /**
   * Laws, relations, residual against complexity and, for two columns, the curve through the data.
   */
  public static Page of(Relations found, LocalTable table) {
    Page page =
        new Page("Relations")
            .paragraph(
                Numerals.count(found.rows(), "row")
                    + " of "
                    + String.join(", ", found.variables())
                    + "; method "
                    + found.method()
                    + ", eps "
                    + Numerals.exact(found.eps())
                    + ".")
            .warnings(found.warnings());
    if (found.automatic()) {
      page.heading("Laws");
      if (found.laws().isEmpty()) {
        page.paragraph("No law was found.");
      } else {
        page.table(
            List.of("Law", "Typical error", "Redundant columns", "Suggestion"),
            found.laws().stream()
                .map(
                    law ->
                        List.of(
                            law.toString(),
                            Numerals.rounded(100 * law.typicalError(), 2) + "% of the spread",
                            String.join(", ", law.redundant()),
                            law.suggestion()
                                .map(round -> round.map(c -> c.toString(6)) + " = 0")
                                .orElse("")))
                .toList());
      }
    }
    Optional<Polynomial<Complex>> first =
        Stream.concat(
                found.laws().stream().map(Law::polynomial),
                found.relations().stream().map(Relation::polynomial))
            .findFirst();
    if (found.columns().size() == 2 && !table.isComplex() && first.isPresent()) {
      double[][] rows = sample(table, 0, table.rows());
      page.chart(
          points(
              found.variables().get(0),
              found.variables().get(1),
              column(rows, 0),
              column(rows, 1),
              new Model("", found.columns(), first.get()),
              found.columns()));
    }
    Chart residuals =
        new Chart("Residual against complexity", Axis.linear("terms"), Axis.log("residual"));
    for (boolean forced : List.of(false, true)) {
      List<Relation> some =
          found.relations().stream()
              .filter(relation -> relation.forced() == forced && relation.residual() > 0)
              .toList();
      if (!some.isEmpty()) {
        residuals.scatter(
            forced ? "forced" : "relations",
            some.stream().mapToDouble(relation -> relation.polynomial().terms().size()).toArray(),
            some.stream().mapToDouble(Relation::residual).toArray());
      }
    }
    page.heading("Relations");
    if (found.relations().stream().anyMatch(relation -> relation.residual() > 0)) {
      page.chart(
          residuals.dashedLine(
              "eps",
              new double[] {
                1,
                found.relations().stream()
                        .mapToInt(relation -> relation.polynomial().terms().size())
                        .max()
                        .orElse(1)
                    + 1
              },
              new double[] {found.eps(), found.eps()}));
    }
    return page.table(
        List.of("Border term", "Residual", "Relation"),
        found.relations().stream()
            .map(
                relation ->
                    List.of(
                        relation.borderTerm().text(found.variables()),
                        Numerals.rounded(relation.residual(), 3)
                            + (relation.forced() ? " (forced)" : ""),
                        relation.toString()))
            .toList());
  }

  /** Error against complexity, predicted against measured and, for one input, the curve. */
  public static Page of(Fit fit, LocalTable table) {
    Model model = fit.model();
    Page page = new Page("Model of " + model.target()).warnings(fit.warnings());
    Chart errors = new Chart("Error against complexity", Axis.log("terms"), Axis.linear("RMSE"));
    double[] sizes =
        fit.alternatives().stream()
            .mapToDouble(candidate -> candidate.model().polynomial().terms().size())
            .toArray();
    errors
        .line(
            "training",
            sizes,
            fit.alternatives().stream().mapToDouble(Candidate::trainRmse).toArray())
        .line(
            "validation",
            sizes,
            fit.alternatives().stream()
                .mapToDouble(candidate -> candidate.validationRmse().orElse(Double.NaN))
                .toArray());
    if (fit.holdoutRows() > 0) {
      errors.line(
          "holdout",
          sizes,
          fit.alternatives().stream()
              .mapToDouble(candidate -> candidate.holdoutRmse().orElse(Double.NaN))
              .toArray());
    }
    errors.rings(
        "chosen",
        new double[] {model.polynomial().terms().size()},
        new double[] {fit.chosen().validationRmse().orElse(fit.chosen().trainRmse())});
    page.chart(
        table.isComplex() ? new Chart[] {errors} : new Chart[] {errors, agreement(fit, table)});
    if (model.inputs().size() == 1 && !table.isComplex()) {
      ColumnSummary input = model.inputs().get(0);
      double[][] rows = sample(table, 0, table.rows());
      double[] x =
          IntStream.rangeClosed(0, GRID)
              .mapToDouble(i -> input.min() + (input.max() - input.min()) * i / GRID)
              .toArray();
      page.chart(
          new Chart(
                  "The curve through the data",
                  Axis.linear(input.name()),
                  Axis.linear(model.target()))
              .scatter(
                  "rows",
                  column(rows, table.columns().indexOf(input.name())),
                  column(rows, table.columns().indexOf(model.target())))
              .line("model", x, Arrays.stream(x).map(model::predict).toArray()));
    }
    return page.table(
            List.of("Model", "Terms", "Training RMSE", "Validation RMSE", "Holdout RMSE"),
            comparison(fit))
        .heading("The chosen model")
        .paragraph(model.toString());
  }

  /** Each row's prediction or score. */
  public static Page of(Predictions result) {
    int step = result.values().rows() / MAX_POINTS + 1;
    int[] rows = IntStream.range(0, result.values().rows()).filter(i -> i % step == 0).toArray();
    int[] outside =
        result.outsideRange().stream().limit(MAX_POINTS).mapToInt(Integer::intValue).toArray();
    Function<int[], double[]> numbers =
        some -> Arrays.stream(some).mapToDouble(i -> i + 1).toArray();
    Function<int[], double[]> values =
        some -> Arrays.stream(some).mapToDouble(i -> result.values().re(i, 0)).toArray();
    return new Page("Predictions")
        .warnings(result.warnings())
        .chart(
            new Chart(result.name(), Axis.linear("data row"), Axis.linear(result.name()))
                .scatter("rows", numbers.apply(rows), values.apply(rows))
                .rings(
                    "outside the training range", numbers.apply(outside), values.apply(outside)));
  }

  /**
   * The baselines and the alternatives: name, number of terms, and training, validation and holdout
   * errors.
   */
  public static List<List<String>> comparison(Fit fit) {
    Function<OptionalDouble, String> shown =
        error -> error.isPresent() ? Numerals.rounded(error.getAsDouble(), 4) : "";
    BiFunction<String, Candidate, List<String>> row =
        (name, candidate) ->
            List.of(
                name,
                Integer.toString(candidate.model().polynomial().terms().size()),
                Numerals.rounded(candidate.trainRmse(), 4),
                shown.apply(candidate.validationRmse()),
                shown.apply(candidate.holdoutRmse()));
    return Stream.concat(
            Stream.of(row.apply("mean", fit.mean()), row.apply("linear", fit.linear())),
            fit.alternatives().stream()
                .map(
                    candidate ->
                        row.apply(
                            "degree "
                                + Math.max(0, candidate.model().polynomial().degree())
                                + (candidate.equals(fit.chosen()) ? ", chosen" : ""),
                            candidate)))
        .toList();
  }

  private static Chart agreement(Fit fit, LocalTable table) {
    Model model = fit.model();
    int target = table.columns().indexOf(model.target());
    int[] inputs =
        model.polynomial().variables().stream().mapToInt(table.columns()::indexOf).toArray();
    Function<double[][], double[]> predicted =
        rows ->
            Arrays.stream(rows)
                .mapToDouble(
                    row -> model.predict(Arrays.stream(inputs).mapToDouble(j -> row[j]).toArray()))
                .toArray();
    double[][] training = sample(table, 0, fit.trainRows());
    Chart chart =
        new Chart(
                "Predicted against measured",
                Axis.linear("measured " + model.target()),
                Axis.linear("predicted"))
            .scatter("training", column(training, target), predicted.apply(training));
    if (fit.holdoutRows() > 0) {
      double[][] heldOut = sample(table, fit.trainRows(), table.rows());
      chart.scatter("holdout", column(heldOut, target), predicted.apply(heldOut));
    }
    DoubleSummaryStatistics range = Arrays.stream(column(training, target)).summaryStatistics();
    double[] ends = {range.getMin(), range.getMax()};
    return chart.dashedLine("equal", ends, ends);
  }

  /** The rows, with the points at which the polynomial changes sign along the lines of a grid. */
  private static Chart points(
      String across, String up, double[] x, double[] y, Model curve, List<ColumnSummary> box) {
    List<double[]> zeros = new ArrayList<>();
    for (int along = 0; along < 2; along++) {
      for (int line = 0; line <= GRID; line++) {
        for (int step = 0; step < GRID; step++) {
          double before = curve.predict(gridPoint(box, along, step, line));
          double after = curve.predict(gridPoint(box, along, step + 1, line));
          if ((before < 0) != (after < 0)) {
            zeros.add(gridPoint(box, along, step + before / (before - after), line));
          }
        }
      }
    }
    double[][] found = zeros.toArray(double[][]::new);
    return new Chart("The curve through the data", Axis.linear(across), Axis.linear(up))
        .rings("rows", x, y)
        .scatter("curve", column(found, 0), column(found, 1))
        .height(520);
  }

  private static double[] gridPoint(List<ColumnSummary> box, int along, double step, int line) {
    return IntStream.range(0, 2)
        .mapToDouble(
            i ->
                box.get(i).min()
                    + (box.get(i).max() - box.get(i).min())
                        * (1.2 * (i == along ? step : line) / GRID - 0.1))
        .toArray();
  }

  /** Evenly spaced rows from a range. */
  private static double[][] sample(LocalTable table, long from, long to) {
    long step = (to - from) / MAX_POINTS + 1;
    return IntStream.range(0, table.blocks())
        .mapToObj(table::block)
        .flatMap(
            block ->
                IntStream.range(0, block.rows())
                    .filter(
                        i ->
                            block.firstRow() + i >= from
                                && block.firstRow() + i < to
                                && (block.firstRow() + i - from) % step == 0)
                    .mapToObj(
                        i ->
                            IntStream.range(0, block.columns())
                                .mapToDouble(j -> block.re(j)[i])
                                .toArray()))
        .toArray(double[][]::new);
  }

  private static double[] column(double[][] rows, int column) {
    return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
  }
}
