package dev.locus.workbench.internal.experiment;

import static java.util.stream.Collectors.joining;

import dev.locus.api.experiment.ExperimentResult;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the rows of one problem together over repetitions and folds. */
final class Summaries {
  private Summaries() {}

  static ExperimentResult.Summary of(
      Study study, Columns columns, List<Map<String, Object>> allRows) {
    List<Map<String, Object>> rows =
        allRows.stream().filter(row -> study.name().equals(row.get("problem"))).toList();
    boolean differs =
        rows.stream().anyMatch(row -> !row.getOrDefault("difference", 0.0).equals(0.0));
    List<String> axes = study.grid().varying().stream().map(columns::ofAxis).toList();
    List<String> metrics =
        Stream.of(
                Stream.of("seconds"),
                study.metrics().stream().map(columns::ofMetric),
                differs
                    ? Stream.of("difference", "relativeDifference", "agrees")
                    : Stream.of("agrees"))
            .flatMap(names -> names)
            .filter(name -> rows.stream().anyMatch(row -> row.containsKey(name)))
            .toList();
    Map<List<Object>, List<Map<String, Object>>> byPoint =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> axes.stream().map(axis -> row.getOrDefault(axis, "")).toList(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return new ExperimentResult.Summary(
        study.name(),
        axes,
        metrics,
        byPoint.values().stream().map(cells -> row(axes, metrics, cells)).toList());
  }

  private static Map<String, Object> row(
      List<String> axes, List<String> metrics, List<Map<String, Object>> cells) {
    Map<String, Object> row = new LinkedHashMap<>();
    axes.forEach(axis -> row.put(axis, cells.get(0).getOrDefault(axis, "")));
    row.put("cells", (long) cells.size());
    row.put(
        "answered",
        cells.stream().filter(cell -> Status.OK.label().equals(cell.get("status"))).count());
    for (String metric : metrics) {
      List<Object> values =
          cells.stream().map(cell -> cell.get(metric)).filter(Objects::nonNull).toList();
      double[] numbers =
          values.stream()
              .filter(Number.class::isInstance)
              .mapToDouble(value -> ((Number) value).doubleValue())
              .sorted()
              .toArray();
      int n = numbers.length;
      if (Set.copyOf(values).size() == 1) {
        row.put(metric, values.get(0));
      } else if (n < values.size()) {
        row.put(
            metric,
            metric.equals("agrees")
                ? (Object) false
                : values.stream().map(Object::toString).distinct().collect(joining(" | ")));
      } else if (n > 0) {
        double mean = Arrays.stream(numbers).sum() / n;
        row.put(
            metric, metric.equals("seconds") ? (numbers[(n - 1) / 2] + numbers[n / 2]) / 2 : mean);
        row.put(
            metric + "Sd",
            Math.sqrt(Arrays.stream(numbers).map(x -> (x - mean) * (x - mean)).sum() / (n - 1)));
      }
    }
    return Collections.unmodifiableMap(row);
  }
}
