package dev.locus.oilfield.internal.production;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.oilfield.ModelForm;
import dev.locus.api.oilfield.Production;
import dev.locus.api.oilfield.ProductionOptions;
import dev.locus.api.oilfield.ProductionProblem;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The steps of Limbeck's Section 6.1.1, by either route of Example 6.1.6. */
public enum ProductionSolver implements Solver<ProductionProblem, Production> {
  /** Grows the model term by term, and stops when it is accurate enough. */
  EXTENDED_ABM,
  /** Least squares on ABM's whole order ideal. */
  ABM_LEAST_SQUARES;

  private static final int MAX_INPUTS = 40;
  private static final int MAX_RECALIBRATIONS = 1000;

  /** Predicts the rows before {@code end} from the rates before {@code known}. */
  private interface Predictor {
    double[] rates(int known, int end);
  }

  public String method() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public Production solve(ProductionProblem problem, Context context) {
    WellHistory history = problem.history();
    ProductionOptions options = problem.options();
    List<Reading> screened = Cleaning.screen(history, options);
    List<Reading> rows = screened.stream().filter(reading -> reading.fault().isEmpty()).toList();
    List<Reading> dropped =
        new ArrayList<>(screened.stream().filter(reading -> reading.fault().isPresent()).toList());
    WellHistory well =
        new WellHistory(
            history.name(),
            history.target(),
            history.inputs(),
            rows,
            history.dated(),
            history.notes());
    int known =
        (int)
            (options.split().isPresent()
                ? rows.stream().filter(row -> row.day() < options.split().getAsDouble()).count()
                : (long) ((1 - options.holdout()) * rows.size() + 1e-9));
    requireFit(well, known, dropped, options);
    List<Integer> stops = stops(rows, known, options);

    Calibration calibration = new Calibration(well, options, context);
    BitSet spikes = calibration.outliers(known);
    spikes.stream()
        .forEach(i -> dropped.add(Cleaning.withFault(rows.get(i), "outlier, not trained on")));
    dropped.sort(Comparator.comparingDouble(Reading::day));
    ModelForm form = FormChoice.choose(well, known, options, calibration, method(), context);
    Map<String, Predictor> predictors = new LinkedHashMap<>();
    for (ProductionSolver route :
        List.of(this, this == EXTENDED_ABM ? ABM_LEAST_SQUARES : EXTENDED_ABM)) {
      predictors.put(
          route.method(), (from, end) -> calibration.fit(form, route.method(), from, end).rates());
    }
    predictors.put("linear", calibration::linear);
    predictors.put("last-value", calibration::lastValue);
    List<Production.Forecast> forecasts =
        predictors.entrySet().stream()
            .map(entry -> forecast(entry.getKey(), entry.getValue(), stops, calibration, context))
            .toList();

    List<String> warnings = new ArrayList<>(history.notes());
    warnings.addAll(losses(forecasts));
    int outside = extrapolation(well, known, warnings);
    List<Reading> training =
        IntStream.range(0, known).filter(i -> !spikes.get(i)).mapToObj(rows::get).toList();
    return new Production(
        method(),
        warnings,
        well,
        known,
        dropped,
        form,
        calibration.fit(form, method(), known, known).model(),
        forecasts,
        outside,
        Redundancy.find(well.inputs(), training, context));
  }

  private static void requireFit(
      WellHistory well, int known, List<Reading> dropped, ProductionOptions options) {
    int inputs = well.inputs().size();
    int needed = 4 * (inputs + 3);
    if (inputs > MAX_INPUTS) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "a model takes at most "
              + MAX_INPUTS
              + " inputs, not "
              + inputs
              + "; choose some with --inputs");
    } else if (inputs == 0 && options.trend().equals(Optional.of(ModelForm.Trend.NONE))) {
      throw new BadInputException("a model needs inputs or a trend");
    } else if (known < needed) {
      String reasons =
          dropped.stream()
              .collect(
                  Collectors.groupingBy(
                      reading -> reading.fault().orElseThrow(),
                      TreeMap::new,
                      Collectors.counting()))
              .entrySet()
              .stream()
              .map(entry -> entry.getValue() + " " + entry.getKey())
              .collect(Collectors.joining(", "));
      throw new BadInputException(
          well.name()
              + " has "
              + Numerals.count(known, "usable training row")
              + " and needs "
              + needed
              + (dropped.isEmpty() ? "" : "; dropped: " + reasons));
    }
  }

  /**
   * The rows at which the test period starts and at which more rates become known, then the number
   * of rows.
   */
  private static List<Integer> stops(List<Reading> rows, int known, ProductionOptions options) {
    List<Integer> stops = new ArrayList<>(List.of(known));
    double every = options.recalibration().orElse(Double.POSITIVE_INFINITY);
    for (int i = known; i < rows.size(); i++) {
      if (rows.get(i).day() - rows.get(stops.get(stops.size() - 1)).day() >= every) {
        stops.add(i);
      }
    }
    if (stops.size() > MAX_RECALIBRATIONS) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "that makes more than "
              + Numerals.count(MAX_RECALIBRATIONS, "recalibration")
              + "; raise --recalibrate or shorten the test period");
    }
    stops.add(rows.size());
    return stops;
  }

  private static Production.Forecast forecast(
      String name,
      Predictor predictor,
      List<Integer> stops,
      Calibration calibration,
      Context context) {
    int known = stops.get(0);
    int rows = stops.get(stops.size() - 1);
    double[] rates = new double[rows];
    for (int k = 0; k + 1 < stops.size(); k++) {
      context.checkpoint();
      context.settings().progress().report("forecasting: " + name, k, stops.size() - 1);
      int from = k == 0 ? 0 : stops.get(k);
      System.arraycopy(
          predictor.rates(stops.get(k), stops.get(k + 1)),
          from,
          rates,
          from,
          stops.get(k + 1) - from);
    }
    return new Production.Forecast(
        name,
        Arrays.stream(rates).boxed().toList(),
        calibration.rmse(rates, 0, known),
        known < rows
            ? OptionalDouble.of(calibration.rmse(rates, known, rows))
            : OptionalDouble.empty());
  }

  private static List<String> losses(List<Production.Forecast> forecasts) {
    if (forecasts.get(0).testRmse().isEmpty()) {
      return List.of("No rows are held out, so nothing shows how well the model forecasts.");
    }
    double own = forecasts.get(0).testRmse().getAsDouble();
    return forecasts.subList(2, forecasts.size()).stream()
        .filter(baseline -> baseline.testRmse().getAsDouble() * (1 + 1e-9) < own)
        .map(
            baseline ->
                "The model loses to the "
                    + baseline.name()
                    + " baseline on the test rows: RMSE "
                    + Numerals.rounded(own, 3)
                    + " against "
                    + Numerals.rounded(baseline.testRmse().getAsDouble(), 3)
                    + ".")
        .toList();
  }

  /** Counts the test rows with an input outside its training range, and warns of them. */
  private static int extrapolation(WellHistory well, int known, List<String> warnings) {
    BitSet outside = new BitSet();
    List<String> names = new ArrayList<>();
    for (int j = 0; j < well.inputs().size(); j++) {
      double[] values = Cleaning.column(well.readings(), j);
      DoubleSummaryStatistics range = Arrays.stream(values, 0, known).summaryStatistics();
      int[] rows =
          IntStream.range(known, values.length)
              .filter(i -> values[i] < range.getMin() || values[i] > range.getMax())
              .toArray();
      Arrays.stream(rows).forEach(outside::set);
      if (rows.length > 0) {
        names.add(well.inputs().get(j));
      }
    }
    if (!names.isEmpty()) {
      warnings.add(
          "The model extrapolates on "
              + outside.cardinality()
              + " of "
              + Numerals.count((long) well.readings().size() - known, "test row")
              + ", which leave the training range of "
              + String.join(", ", names)
              + ".");
    }
    return outside.cardinality();
  }
}
