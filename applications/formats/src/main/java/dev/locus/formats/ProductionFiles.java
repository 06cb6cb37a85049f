package dev.locus.formats;

import dev.locus.api.BadInputException;
import dev.locus.api.fit.Model;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Require;
import dev.locus.api.math.Complex;
import dev.locus.api.oilfield.Allocation;
import dev.locus.api.oilfield.AllocationProblem;
import dev.locus.api.oilfield.ModelForm;
import dev.locus.api.oilfield.Production;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.history.AllocationReader;
import dev.locus.formats.internal.history.Export;
import dev.locus.formats.internal.history.HistoryReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads historians' exports, and writes production models and allocations. */
public final class ProductionFiles {
  private ProductionFiles() {}

  /**
   * Reads one well's history from a CSV file or workbook.
   *
   * @throws BadInputException if the well or a needed column is absent or ambiguous
   */
  public static WellHistory readHistory(Path file, HistoryOptions options) {
    return Export.read(file, options, HistoryReader::read);
  }

  /**
   * Reads a commingled total and its sources: a row for each source and day, or a row for each day
   * with columns such as {@code upper_valve}.
   *
   * @param testEvery if present, the sources' volumes count as measured only every so many days,
   *     and the others become the truth to score against
   */
  public static AllocationProblem readAllocation(
      Path file, HistoryOptions options, OptionalInt testEvery) {
    testEvery.ifPresent(days -> Require.atLeast("the days between tests", 1, days));
    return Export.read(file, options, export -> AllocationReader.read(export, testEvery));
  }

  public static String toJson(Production result) {
    WellHistory well = result.used();
    ModelForm form = result.form();
    Production.Forecast own = result.forecasts().get(0);
    return Json.of(result)
        .put("well", well.name())
        .put("target", well.target())
        .put("inputs", well.inputs())
        .put("trainRows", result.trainRows())
        .put("testRows", well.readings().size() - result.trainRows())
        .put(
            "form",
            new Json()
                .put("rate", lowerCase(form.rate()))
                .put("inputs", lowerCase(form.inputs()))
                .put("trend", lowerCase(form.trend()))
                .put("halfLife", form.halfLife())
                .put("degree", form.degree()))
        .put("model", model(result.model()))
        .put("trainRmse", own.trainRmse())
        .put("testRmse", own.testRmse())
        .put("otherMethod", scores(result.forecasts().get(1)))
        .put("baselines", result.forecasts().stream().skip(2).map(ProductionFiles::scores).toList())
        .put("outsideRange", result.outsideRange())
        .put(
            "redundant",
            result.redundant().stream()
                .map(candidate -> model(candidate.model()).put("rmse", candidate.holdoutRmse()))
                .toList())
        .put(
            "dropped",
            result.droppedByReason().keySet().stream()
                .map(
                    reason ->
                        new Json()
                            .put("reason", reason)
                            .put(
                                "dates",
                                result.dropped().stream()
                                    .filter(row -> row.fault().orElse("").equals(reason))
                                    .map(row -> well.label(row.day()))
                                    .toList()))
                .toList())
        .put("dates", labels(well))
        .put("rates", well.readings().stream().map(Reading::rate).toList())
        .put("predictions", own.rates())
        .toString();
  }

  public static String toJson(AllocationProblem problem, Allocation result) {
    return Json.of(result)
        .put("interaction", result.interaction().toString())
        .put("imbalanceAlone", result.imbalanceAlone())
        .put("imbalance", result.imbalance())
        .put(
            "scores",
            result.scores().stream()
                .map(
                    score ->
                        new Json()
                            .put("name", score.name())
                            .put("rmse", score.rmse())
                            .put("misallocated", score.misallocated()))
                .toList())
        .put("dates", labels(problem.sources().get(0)))
        .put("totals", problem.totals())
        .put(
            "sources",
            result.shares().stream()
                .map(
                    share ->
                        new Json()
                            .put("name", share.name())
                            .put("total", share.total())
                            .put("tests", share.tests())
                            .put("testError", share.testError())
                            .put("volumes", share.volumes()))
                .toList())
        .toString();
  }

  /** A row for each usable day: its date, part of the split, measured rate and each forecast. */
  public static String toCsv(Production result) {
    WellHistory well = result.used();
    Stream<String> header =
        Stream.concat(
            Stream.of("date", "part", "measured"),
            result.forecasts().stream().map(Production.Forecast::name));
    return csv(
        header,
        well.readings().size(),
        i ->
            Stream.concat(
                Stream.of(
                    well.label(well.readings().get(i).day()),
                    i < result.trainRows() ? "train" : "test",
                    cell(well.readings().get(i).rate())),
                result.forecasts().stream().map(forecast -> cell(forecast.rates().get(i)))));
  }

  /** A row for each period: its date, the total and each source's volume. */
  public static String toCsv(AllocationProblem problem, Allocation result) {
    List<String> dates = labels(problem.sources().get(0));
    Stream<String> header =
        Stream.concat(
            Stream.of("date", "total"),
            result.shares().stream().map(share -> quoted(share.name())));
    return csv(
        header,
        dates.size(),
        i ->
            Stream.concat(
                Stream.of(dates.get(i), cell(problem.totals().get(i))),
                result.shares().stream().map(share -> cell(share.volumes().get(i)))));
  }

  private static String csv(Stream<String> header, int rows, IntFunction<Stream<String>> row) {
    return Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
        .map(cells -> cells.collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  private static String cell(double value) {
    return Double.isFinite(value) ? Numerals.exact(value) : "";
  }

  /** A name that a spreadsheet shows as text, even if it looks like a formula. */
  private static String quoted(String name) {
    return "\"" + (name.matches("(?s)\\s*[-=+@].*") ? "'" : "") + name.replace("\"", "\"\"") + "\"";
  }

  private static List<String> labels(WellHistory well) {
    return well.readings().stream().map(reading -> well.label(reading.day())).toList();
  }

  private static Json model(Model model) {
    return new Json()
        .put("target", model.target())
        .put("variables", model.polynomial().variables())
        .put("text", model.polynomial().toString())
        .put("terms", Json.terms(model.polynomial(), Complex::re));
  }

  private static Json scores(Production.Forecast forecast) {
    return new Json()
        .put("name", forecast.name())
        .put("trainRmse", forecast.trainRmse())
        .put("testRmse", forecast.testRmse());
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
