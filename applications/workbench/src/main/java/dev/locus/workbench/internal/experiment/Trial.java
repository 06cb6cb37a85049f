package dev.locus.workbench.internal.experiment;

import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.experiment.FittedKind;
import dev.locus.api.experiment.Measure;
import dev.locus.api.experiment.ParameterValues;
import dev.locus.api.experiment.ProblemKind;
import dev.locus.api.spi.Context;
import dev.locus.api.table.LocalTable;
import dev.locus.workbench.internal.Configuration;
import dev.locus.workbench.internal.Registry;
import dev.locus.workbench.internal.Run;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads, solves and measures one cell.
 *
 * @param cell what to run
 * @param registry the solvers
 * @param configuration settings for subproblems
 */
record Trial(Cell cell, Registry registry, Configuration configuration) {
  /** The text of the cell's {@link Outcome}. */
  <R extends Result> String run(ProblemKind<R> kind, Path file) {
    ParameterValues parameters = cell.parameters(kind.parameters());
    Optional<Folds> folds = cell.study().folds();
    if (folds.isEmpty() || !(kind instanceof FittedKind<R> fitted)) {
      return solve(kind, kind.read(file, parameters), result -> Map.of());
    }
    Folds.Parts parts;
    try (LocalTable table = fitted.table(file, parameters)) {
      parts = folds.get().of(table, cell.fold(), cell.seed());
    }
    Context context = Run.start(cell.study().kindName(), cell.settings(), registry, configuration);
    return solve(
        kind,
        fitted.problem(parts.training(), parameters),
        result ->
            measure(fitted.scores(), new FittedKind.HeldOut<>(result, parts.test(), context)));
  }

  private <R extends Result> String solve(
      ProblemKind<R> kind, Problem<R> problem, Function<R, Map<String, Object>> scores) {
    long start = System.nanoTime();
    R result = Run.solve(problem, cell.settings(), registry, configuration);
    double seconds = (System.nanoTime() - start) / 1e9;

    Map<String, Object> metrics = measure(kind.metrics(), result);
    metrics.putAll(scores.apply(result));
    List<String> needed = cell.study().comparison().needed();
    Map<String, Object> values = new LinkedHashMap<>(metrics);
    values.keySet().retainAll(needed);
    values.putAll(
        measure(
            kind.values().stream().filter(value -> needed.contains(value.name())).toList(),
            result));
    return Outcome.answered(cell, result, seconds, metrics, values);
  }

  private static <T> Map<String, Object> measure(List<Measure<T>> measures, T subject) {
    Map<String, Object> measured = new LinkedHashMap<>();
    measures.forEach(measure -> measured.put(measure.name(), measure.function().apply(subject)));
    return measured;
  }
}
