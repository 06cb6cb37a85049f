package dev.locus.oilfield.internal.production;

import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.fit.Model;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.oilfield.ModelForm;
import dev.locus.api.oilfield.ProductionOptions;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.api.relations.Scaling;
import dev.locus.api.spi.Context;
import dev.locus.api.table.Table;
import dev.locus.oilfield.internal.LeastSquares;
import dev.locus.oilfield.internal.Statistics;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Fits models to the first rows of a well, and predicts all rows without the later rates. */
final class Calibration {
  /** The last rows whose median error a weighted model is shifted by. */
  private static final int ANCHOR_ROWS = 14;

  /** No prediction exceeds the greatest training rate by more than this factor. */
  private static final double CEILING = 2;

  /** ABM's threshold per row of standardised inputs: below it, a term repeats the earlier ones. */
  private static final double DEFAULT_EPS = 0.005;

  /** Extended ABM takes the simplest model whose error is within this factor of the least. */
  private static final double TAU_FACTOR = 1.02;

  /** A model with its predictions from the first row on. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Fitted(Model model, double[] rates) {}

  private final WellHistory well;
  private final ProductionOptions options;
  private final Context context;
  private final Map<Integer, BitSet> outliers = new HashMap<>();

  /** For a history whose rows are all usable. */
  Calibration(WellHistory well, ProductionOptions options, Context context) {
    this.well = well;
    this.options = options;
    this.context = context;
  }

  /** The spikes among the first rows, judged from those rows alone. */
  BitSet outliers(int known) {
    return options.keepOutliers()
        ? new BitSet()
        : outliers.computeIfAbsent(
            known, count -> Cleaning.outliers(well.readings().subList(0, count)));
  }

  /** Fits on the rows before {@code known}, and predicts those before {@code end}. */
  Fitted fit(ModelForm form, String method, int known, int end) {
    context.checkpoint();
    BitSet spikes = outliers(known);
    List<Reading> rows = smoothed(well.readings().subList(0, end), spikes);
    int[] kept = IntStream.range(0, known).filter(i -> !spikes.get(i)).toArray();
    List<Reading> training = Arrays.stream(kept).mapToObj(rows::get).toList();
    Features features = new Features(well, training, form);
    double step =
        Statistics.median(
            Statistics.tabulate(known - 1, i -> rows.get(i + 1).day() - rows.get(i).day()));
    double[] cumulative = new double[end + 1];
    IntStream.range(0, known)
        .forEach(i -> cumulative[i + 1] = cumulative[i] + step * rows.get(i).rate());
    double[][] inputs =
        Arrays.stream(kept)
            .mapToObj(i -> features.of(rows.get(i), cumulative[i]))
            .toArray(double[][]::new);
    Model model = polynomial(features, inputs, training, form, method);
    double ceiling = CEILING * training.stream().mapToDouble(Reading::rate).max().orElseThrow();
    double[] rates = new double[end];
    for (int i = 0; i < end; i++) {
      rates[i] =
          Math.min(ceiling, features.rate(model.predict(features.of(rows.get(i), cumulative[i]))));
      cumulative[i + 1] = i < known ? cumulative[i + 1] : cumulative[i] + step * rates[i];
    }
    return new Fitted(model, rates);
  }

  /** Ordinary least squares on the inputs as they are. */
  double[] linear(int known, int end) {
    List<Reading> rows = well.readings();
    int count = well.inputs().size();
    double[] c =
        LeastSquares.solve(
            context,
            known,
            count + 1,
            (i, j) -> j == count ? 1 : rows.get(i).inputs().get(j),
            i -> rows.get(i).rate());
    return Statistics.tabulate(
        end,
        i ->
            c[count]
                + IntStream.range(0, count)
                    .mapToDouble(j -> c[j] * rows.get(i).inputs().get(j))
                    .sum());
  }

  /** The last rate known before each row. */
  double[] lastValue(int known, int end) {
    return Statistics.tabulate(
        end, i -> well.readings().get(Math.max(0, Math.min(i, known) - 1)).rate());
  }

  /** The root mean square error of predictions on a range of rows. */
  double rmse(double[] rates, int from, int end) {
    return Statistics.rms(
        Statistics.tabulate(
            end - from, k -> rates[from + k] - well.readings().get(from + k).rate()));
  }

  private Model polynomial(
      Features features, double[][] inputs, List<Reading> rows, ModelForm form, String method) {
    int n = rows.size();
    int width = inputs[0].length;
    double[] targets = rows.stream().mapToDouble(features::target).toArray();
    double[] weights =
        rows.stream()
            .mapToDouble(
                row ->
                    Math.max(
                        1e-12,
                        Math.pow(0.5, (rows.get(n - 1).day() - row.day()) / form.halfLife())))
            .toArray();
    double mean = Statistics.mean(weights);
    List<String> names = features.names();
    Table table =
        Table.of(
            names,
            Matrix.real(
                n,
                width + 2,
                (i, j) -> j < width ? inputs[i][j] : j == width ? targets[i] : weights[i] / mean));
    FitOptions settings =
        FitOptions.defaults()
            .withScaling(Scaling.STANDARD)
            .withEps(options.eps().orElse(DEFAULT_EPS) * Math.sqrt(n))
            .withMaxDegree(form.degree())
            .withWeights(names.get(width + 1));
    Model whole =
        context.solve(new FitProblem(table, names.get(width), settings.withTau(0)), method).model();
    double least =
        Math.sqrt(
            IntStream.range(0, n)
                .mapToDouble(
                    i -> weights[i] / mean * Math.pow(targets[i] - whole.predict(inputs[i]), 2))
                .sum());
    Model model =
        context
            .solve(
                new FitProblem(table, names.get(width), settings.withTau(TAU_FACTOR * least)),
                method)
            .model();
    return Double.isInfinite(form.halfLife())
        ? model
        : shifted(
            model,
            Statistics.median(
                IntStream.range(Math.max(0, n - ANCHOR_ROWS), n)
                    .mapToDouble(i -> targets[i] - model.predict(inputs[i]))
                    .toArray()));
  }

  private static Model shifted(Model model, double shift) {
    Map<Monomial, Complex> terms = new LinkedHashMap<>();
    model.polynomial().terms().forEach(term -> terms.put(term.monomial(), term.coefficient()));
    terms.merge(Monomial.one(model.inputs().size()), Complex.of(shift), Complex::plus);
    return new Model(
        model.target(), model.inputs(), Polynomial.of(model.polynomial().variables(), terms));
  }

  /**
   * Step 2 of Section 6.1.1: a mean over each row and those before it, so that nothing leaks back
   * in time.
   */
  private List<Reading> smoothed(List<Reading> rows, BitSet spikes) {
    if (options.smoothing() == 1) {
      return rows;
    }
    return IntStream.range(0, rows.size())
        .mapToObj(
            i -> {
              context.checkpoint();
              List<Reading> window =
                  IntStream.rangeClosed(Math.max(0, i - options.smoothing() + 1), i)
                      .filter(k -> k == i || !spikes.get(k))
                      .mapToObj(rows::get)
                      .toList();
              return new Reading(
                  rows.get(i).day(),
                  Statistics.mean(window.stream().mapToDouble(Reading::rate).toArray()),
                  24,
                  IntStream.range(0, well.inputs().size())
                      .mapToObj(j -> Statistics.mean(Cleaning.column(window, j)))
                      .toList(),
                  Optional.empty());
            })
        .toList();
  }
}
