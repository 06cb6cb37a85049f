package dev.locus.workbench.internal.report;

import dev.locus.api.fit.Model;
import dev.locus.api.internal.Numerals;
import dev.locus.api.oilfield.ModelForm;
import dev.locus.api.oilfield.Production;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shows a production model beside its baselines, with the rows that were dropped. */
public final class ProductionReport {
  private ProductionReport() {}

  /** The split, the model and the scores, for a terminal. */
  public static String summary(Production result) {
    String dropped =
        result.droppedByReason().entrySet().stream()
            .map(entry -> String.format(Locale.ROOT, "%7d %s\n", entry.getValue(), entry.getKey()))
            .collect(Collectors.joining());
    return split(result)
        + "\n"
        + (dropped.isEmpty() ? "" : "Dropped:\n" + dropped)
        + "\n"
        + model(result)
        + "\n\n"
        + scores(result).toText()
        + redundant(result).stream().map(line -> "\n" + line).collect(Collectors.joining());
  }

  public static Page of(Production result) {
    WellHistory well = result.used();
    int rows = well.readings().size();
    Page page =
        new Page("Production of " + well.name())
            .warnings(result.warnings())
            .paragraph(split(result));
    scores(result).addTo(page);
    Chart whole = chart("All usable rows", result, 0, 0);
    page.chart(whole);
    if (result.trainRows() < rows) {
      double start = well.readings().get(result.trainRows()).day();
      whole.dashedLine(
          "start of the test",
          new double[] {start, start},
          new double[] {
            0, well.readings().stream().mapToDouble(Reading::rate).max().orElseThrow()
          });
      page.chart(chart("The test rows, with the baselines", result, result.trainRows(), 0, 2, 3));
    }
    page.heading("Model").preformatted(model(result));
    redundant(result).forEach(page::paragraph);
    if (!result.dropped().isEmpty()) {
      page.heading("Dropped rows").table(List.of("from", "to", "rows", "reason"), runs(result));
    }
    return page;
  }

  /** The axis of a history's days. */
  static Axis timeAxis(WellHistory well) {
    return well.dated() ? Axis.date("date") : Axis.linear("day");
  }

  /** The measured rates from a row on, with the forecasts at these positions. */
  private static Chart chart(String title, Production result, int from, int... forecasts) {
    List<Reading> rows = result.used().readings().subList(from, result.used().readings().size());
    double[] days = rows.stream().mapToDouble(Reading::day).toArray();
    Chart chart =
        new Chart(title, timeAxis(result.used()), Axis.linear(result.used().target() + " per day"))
            .scatter("measured", days, rows.stream().mapToDouble(Reading::rate).toArray());
    Arrays.stream(forecasts)
        .mapToObj(result.forecasts()::get)
        .forEach(
            forecast ->
                chart.line(
                    forecast.name(),
                    days,
                    forecast.rates().stream().skip(from).mapToDouble(rate -> rate).toArray()));
    return chart;
  }

  private static String split(Production result) {
    WellHistory well = result.used();
    List<Reading> rows = well.readings();
    int known = result.trainRows();
    return well.target()
        + " of "
        + well.name()
        + ", per day on stream: "
        + Numerals.count(known, "training row")
        + " from "
        + well.label(rows.get(0).day())
        + (known == rows.size()
            ? "."
            : ", "
                + Numerals.count((long) rows.size() - known, "test row")
                + " from "
                + well.label(rows.get(known).day())
                + ".");
  }

  private static String model(Production result) {
    ModelForm form = result.form();
    String trend =
        switch (form.trend()) {
          case NONE -> "";
          case TIME ->
              "\ndays count from "
                  + result.used().label(result.used().readings().get(0).day())
                  + ".";
          case CUMULATIVE ->
              "\ncumulative is the production so far; on test rows, the model's own.";
        };
    return formula(result.model())
        + trend
        + (Double.isFinite(form.halfLife())
            ? "\nRows count half every "
                + Numerals.rounded(form.halfLife(), 3)
                + " days back; inputs are held within their training range."
            : "");
  }

  private static String formula(Model model) {
    return model.target() + " = " + model.polynomial().map(c -> c.toString(6));
  }

  private static Listing scores(Production result) {
    List<String> roles = List.of(" (the model)", "", " (baseline)", " (baseline)");
    return new Listing(
        List.of("RMSE", "training", "test"),
        IntStream.range(0, roles.size())
            .mapToObj(
                k -> {
                  Production.Forecast forecast = result.forecasts().get(k);
                  return List.of(
                      forecast.name() + roles.get(k),
                      Numerals.rounded(forecast.trainRmse(), 4),
                      forecast.testRmse().isPresent()
                          ? Numerals.rounded(forecast.testRmse().getAsDouble(), 4)
                          : "-");
                })
            .toList());
  }

  private static List<String> redundant(Production result) {
    return result.redundant().stream()
        .map(
            candidate ->
                "Redundant sensor: "
                    + formula(candidate.model())
                    + ", to within "
                    + Numerals.rounded(
                        Math.max(candidate.trainRmse(), candidate.holdoutRmse().orElse(0)), 2)
                    + ".")
        .toList();
  }

  /** The dropped rows, with those of one reason joined unless a usable row lies between them. */
  private static List<List<String>> runs(Production result) {
    NavigableSet<Double> used =
        result.used().readings().stream()
            .map(Reading::day)
            .collect(Collectors.toCollection(TreeSet::new));
    List<Reading> dropped = result.dropped();
    List<List<String>> runs = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= dropped.size(); end++) {
      Reading last = dropped.get(end - 1);
      if (end == dropped.size()
          || !dropped.get(end).fault().equals(last.fault())
          || !used.subSet(last.day(), false, dropped.get(end).day(), false).isEmpty()) {
        runs.add(
            List.of(
                result.used().label(dropped.get(first).day()),
                result.used().label(last.day()),
                String.valueOf(end - first),
                last.fault().orElse("")));
        first = end;
      }
    }
    return runs;
  }
}
