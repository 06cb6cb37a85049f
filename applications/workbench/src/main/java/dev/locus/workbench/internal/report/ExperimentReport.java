package dev.locus.workbench.internal.report;

import static java.util.stream.Collectors.joining;

import dev.locus.api.experiment.ExperimentResult;
import dev.locus.api.experiment.ExperimentResult.Summary;
import dev.locus.api.internal.Numerals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The page of an experiment: its disagreements, a table and plots for each problem, and the cells
 * without an answer.
 */
public final class ExperimentReport {
  private static final int MAX_CHARTS = 8;
  private static final int MAX_SERIES = 24;
  private static final int MAX_TEXT = 60;

  /** Positive values that span this factor get a logarithmic axis. */
  private static final double LOGARITHMIC = 50;

  /** The columns of which two digits say enough. */
  private static final Set<String> ROUGH = Set.of("seconds", "difference", "relativeDifference");

  private ExperimentReport() {}

  public static Page of(ExperimentResult result, String about, String modules) {
    Page page = new Page(result.name());
    if (!about.isEmpty()) {
      page.paragraph(about);
    }
    page.paragraph(verdict(result)).warnings(result.warnings());
    if (!result.disagreements().isEmpty()) {
      page.heading("Disagreements")
          .table(
              List.of("problem", "what differs", "input"),
              result.disagreements().stream()
                  .map(
                      found ->
                          List.of(
                              found.problem(),
                              found.description(),
                              result.directory().relativize(found.input()).toString()))
                  .toList());
    }
    for (Summary summary : result.summaries()) {
      List<List<String>> table = table(summary, summary.metrics());
      page.heading(summary.problem()).table(table.get(0), table.subList(1, table.size()));
      if (!summary.axes().isEmpty()) {
        page.chart(
            summary.metrics().stream()
                .filter(metric -> varies(summary, metric))
                .limit(MAX_CHARTS)
                .map(metric -> chart(summary, metric))
                .toArray(Chart[]::new));
      }
    }
    List<String> shown =
        List.of("problem", "method", "backend", "seed", "status", "message", "cell");
    List<List<String>> failed =
        result.rows().stream()
            .filter(row -> !"ok".equals(row.get("status")))
            .map(row -> shown.stream().map(name -> row.getOrDefault(name, "").toString()).toList())
            .toList();
    if (!failed.isEmpty()) {
      page.heading("Cells without an answer").table(shown, failed);
    }
    return page.heading("Provenance")
        .paragraph(
            "Seconds are medians over repetitions and folds, other numbers means ± standard"
                + " deviations. Each row of results.csv has its cell's seed, settings and input"
                + " hash.")
        .paragraph("Java " + Runtime.version() + "; " + modules);
  }

  /** How many cells answered and agreed, in a sentence. */
  public static String verdict(ExperimentResult result) {
    long judged = result.rows().stream().filter(row -> row.containsKey("agrees")).count();
    long agreed =
        result.rows().stream()
            .filter(row -> row.getOrDefault("agrees", false).equals(true))
            .count();
    return Numerals.count(result.rows().size(), "cell")
        + ", "
        + result.rows().stream().filter(row -> "ok".equals(row.get("status"))).count()
        + " answered"
        + (result.resumed() == 0 ? "" : ", " + result.resumed() + " resumed")
        + (judged == 0 ? "." : "; " + agreed + " of " + judged + " compared agree.");
  }

  /** A summary as texts, the header first. */
  public static List<List<String>> table(Summary summary, List<String> metrics) {
    List<List<String>> table = new ArrayList<>();
    table.add(
        Stream.of(summary.axes(), List.of("answered"), metrics).flatMap(List::stream).toList());
    for (Map<String, Object> row : summary.rows()) {
      List<String> texts = new ArrayList<>();
      summary.axes().forEach(axis -> texts.add(label(row, axis)));
      texts.add(row.get("answered") + "/" + row.get("cells"));
      metrics.forEach(metric -> texts.add(figure(row, metric)));
      table.add(texts);
    }
    return table;
  }

  private static String label(Map<String, Object> row, String axis) {
    return row.get(axis) instanceof Double number
        ? Numerals.exact(number)
        : String.valueOf(row.get(axis));
  }

  private static String figure(Map<String, Object> row, String metric) {
    if (!(row.get(metric) instanceof Double number)) {
      String text = row.getOrDefault(metric, "").toString();
      return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
    } else if (ROUGH.contains(metric)) {
      return Numerals.rounded(number, 2);
    } else {
      return Numerals.rounded(number, 5)
          + (row.get(metric + "Sd") instanceof Double sd ? " ± " + Numerals.rounded(sd, 2) : "");
    }
  }

  private static boolean varies(Summary summary, String metric) {
    return Arrays.stream(numbers(summary.rows(), metric))
            .filter(Double::isFinite)
            .distinct()
            .count()
        > 1;
  }

  /**
   * Lines over the numeric axis with the most values or, if there is none, dots over the first
   * axis.
   */
  private static Chart chart(Summary summary, String metric) {
    List<Map<String, Object>> rows = summary.rows();
    Optional<String> numeric =
        summary.axes().stream()
            .filter(axis -> rows.stream().allMatch(row -> row.get(axis) instanceof Number))
            .max(Comparator.comparingInt(axis -> labels(rows, axis).size()));
    String x = numeric.orElse(summary.axes().get(0));
    List<String> categories = labels(rows, x);
    Chart chart =
        new Chart(
            metric + " by " + x,
            numeric.isPresent() ? axis(x, numbers(rows, x)) : Axis.categories(x, categories),
            axis(metric, numbers(rows, metric)));
    Map<String, List<Map<String, Object>>> series =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row ->
                        summary.axes().stream()
                            .filter(axis -> !axis.equals(x))
                            .map(
                                axis ->
                                    row.get(axis) instanceof String text
                                        ? text
                                        : axis + " " + label(row, axis))
                            .collect(joining(", ")),
                    LinkedHashMap::new,
                    Collectors.toList()));
    series.entrySet().stream()
        .limit(MAX_SERIES)
        .forEach(
            one -> {
              String name = one.getKey().isEmpty() ? metric : one.getKey();
              if (numeric.isPresent()) {
                List<Map<String, Object>> sorted =
                    one.getValue().stream()
                        .sorted(Comparator.comparingDouble(row -> number(row, x)))
                        .toList();
                chart
                    .line(name, numbers(sorted, x), numbers(sorted, metric))
                    .scatter(name, numbers(sorted, x), numbers(sorted, metric));
              } else {
                chart.scatter(
                    name,
                    one.getValue().stream()
                        .mapToDouble(row -> categories.indexOf(label(row, x)))
                        .toArray(),
                    numbers(one.getValue(), metric));
              }
            });
    return chart;
  }

  private static Axis axis(String label, double[] values) {
    DoubleSummaryStatistics positive =
        Arrays.stream(values)
            .filter(value -> value > 0 && Double.isFinite(value))
            .summaryStatistics();
    if (Arrays.stream(values).anyMatch(value -> value < 0)
        || positive.getMax() < LOGARITHMIC * positive.getMin()) {
      return Axis.linear(label);
    }
    return Axis.log(
        Arrays.stream(values).anyMatch(value -> value == 0) ? label + " (zeros left out)" : label);
  }

  private static List<String> labels(List<Map<String, Object>> rows, String axis) {
    return rows.stream().map(row -> label(row, axis)).distinct().toList();
  }

  private static double[] numbers(List<Map<String, Object>> rows, String column) {
    return rows.stream().mapToDouble(row -> number(row, column)).toArray();
  }

  private static double number(Map<String, Object> row, String column) {
    return row.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
