package dev.locus.workbench.internal.experiment.kinds;

import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.experiment.Measure;
import dev.locus.api.experiment.ParameterValues;
import dev.locus.api.experiment.ProblemKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A kind of problem that is put together by chained calls.
 *
 * @param <R> the type of its results
 */
final class Kind<R extends Result> implements ProblemKind<R> {
  private final BiFunction<Path, ParameterValues, Problem<R>> reader;
  private final List<String> parameters = new ArrayList<>();
  private final List<Measure<R>> metrics = new ArrayList<>();
  private final List<Measure<R>> values = new ArrayList<>();

  Kind(BiFunction<Path, ParameterValues, Problem<R>> reader) {
    this.reader = reader;
  }

  Kind<R> taking(Flags<?> flags) {
    parameters.addAll(flags.names());
    return this;
  }

  Kind<R> taking(String... names) {
    parameters.addAll(List.of(names));
    return this;
  }

  Kind<R> metric(String name, Function<R, Object> function) {
    metrics.add(new Measure<>(name, function));
    return this;
  }

  Kind<R> value(String name, Function<R, Object> function) {
    values.add(new Measure<>(name, function));
    return this;
  }

  /** Adds a metric on which solvers must also agree. */
  Kind<R> both(String name, Function<R, Object> function) {
    return metric(name, function).value(name, function);
  }

  @Override
  public List<String> parameters() {
    return List.copyOf(parameters);
  }

  @Override
  public Problem<R> read(Path file, ParameterValues given) {
    return reader.apply(file, given);
  }

  @Override
  public List<Measure<R>> metrics() {
    return List.copyOf(metrics);
  }

  @Override
  public List<Measure<R>> values() {
    return List.copyOf(values);
  }
}
