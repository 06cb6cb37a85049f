package dev.locus.workbench.internal.experiment;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns of an experiment's rows. A parameter or metric whose name is taken gets an underscore
 * after it.
 */
final class Columns {
  private static final List<String> FIRST =
      List.of("problem", "kind", "input", "method", "backend", "order", "threads");
  private static final List<String> MIDDLE =
      List.of("repetition", "fold", "seed", "status", "seconds");
  private static final List<String> COMPARED =
      List.of("agrees", "difference", "relativeDifference", "differenceIn", "reference");
  private static final List<String> LAST =
      List.of("message", "warnings", "inputHash", "modules", "java", "cell");

  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final Map<String, String> metrics = new LinkedHashMap<>();
  private final List<String> names;
  private final String modules;

  Columns(Plan plan, String modules) {
    this.modules = modules;
    Set<String> taken =
        Stream.of(FIRST, MIDDLE, COMPARED, LAST, List.of("cells", "answered"))
            .flatMap(List::stream)
            .collect(Collectors.toCollection(HashSet::new));
    plan.studies()
        .forEach(
            study ->
                study.grid().axes().keySet().stream()
                    .filter(axis -> !Grid.SETTINGS.contains(axis))
                    .forEach(axis -> parameters.computeIfAbsent(axis, name -> free(name, taken))));
    plan.studies()
        .forEach(
            study ->
                study
                    .metrics()
                    .forEach(metric -> metrics.computeIfAbsent(metric, name -> free(name, taken))));
    boolean compares =
        plan.studies().stream().anyMatch(study -> !study.comparison().needed().isEmpty());
    names =
        Stream.of(
                FIRST,
                parameters.values(),
                MIDDLE,
                metrics.values(),
                compares ? COMPARED : List.<String>of(),
                LAST)
            .flatMap(Collection::stream)
            .toList();
  }

  private static String free(String name, Set<String> taken) {
    return taken.add(name) ? name : free(name + "_", taken);
  }

  List<String> names() {
    return names;
  }

  String ofAxis(String axis) {
    return parameters.getOrDefault(axis, axis);
  }

  String ofMetric(String metric) {
    return metrics.getOrDefault(metric, metric);
  }

  /** The row of a cell, without the columns that do not apply to it. */
  Map<String, Object> row(
      Cell cell, Outcome outcome, Optional<Comparison.Finding> finding, String inputHash) {
    Study study = cell.study();
    Map<String, Object> found =
        new HashMap<>(
            Map.of(
                "problem",
                study.name(),
                "kind",
                study.kindName(),
                "input",
                study.source().label(),
                "backend",
                "auto",
                "repetition",
                (long) cell.repetition(),
                "seed",
                cell.seed(),
                "status",
                outcome.status().label()));
    Study.settingNames(study.kind())
        .forEach(
            name -> Grid.get(cell.settings(), name).ifPresent(value -> found.put(name, value)));
    found.putAll(outcome.facts());
    // The grid has the last word, so that `auto` stays apart from the method that it chose.
    cell.point()
        .forEach((axis, value) -> found.put(ofAxis(axis), Outcome.typed(String.join(",", value))));
    study.folds().ifPresent(folds -> found.put("fold", (long) cell.fold()));
    study
        .metrics()
        .forEach(metric -> found.put(ofMetric(metric), outcome.metrics().getOrDefault(metric, "")));
    finding.ifPresent(
        compared -> {
          found.putAll(
              Map.of(
                  "difference",
                  compared.difference(),
                  "relativeDifference",
                  compared.relative(),
                  "differenceIn",
                  compared.value(),
                  "reference",
                  compared.against()));
          compared.agrees().ifPresent(agrees -> found.put("agrees", agrees));
        });
    found.putAll(
        Map.of(
            "inputHash",
            inputHash,
            "modules",
            modules,
            "java",
            Runtime.version().toString(),
            "cell",
            cell.id(inputHash, modules)));

    Map<String, Object> row = new LinkedHashMap<>();
    names.stream()
        .filter(name -> !found.getOrDefault(name, "").equals(""))
        .forEach(name -> row.put(name, found.get(name)));
    return Collections.unmodifiableMap(row);
  }
}
