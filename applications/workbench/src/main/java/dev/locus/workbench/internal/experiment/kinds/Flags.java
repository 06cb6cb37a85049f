package dev.locus.workbench.internal.experiment.kinds;

import dev.locus.api.experiment.ParameterValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Parameters, each with the way in which it changes an immutable value.
 *
 * @param <T> the options or problem that they change
 */
final class Flags<T> {
  private final Map<String, BiFunction<T, ParameterValues, T>> steps = new LinkedHashMap<>();

  Flags<T> real(String name, BiFunction<T, Double, T> with) {
    return add(name, given -> given.real(name), with);
  }

  Flags<T> integer(String name, BiFunction<T, Integer, T> with) {
    return add(name, given -> given.integer(name), with);
  }

  Flags<T> flag(String name, BiFunction<T, Boolean, T> with) {
    return add(name, given -> given.flag(name), with);
  }

  Flags<T> text(String name, BiFunction<T, String, T> with) {
    return add(name, given -> given.text(name), with);
  }

  <E> Flags<T> choice(String name, E[] options, BiFunction<T, E, T> with) {
    return add(name, given -> given.choice(name, List.of(options)), with);
  }

  Flags<T> list(String name, BiFunction<T, List<String>, T> with) {
    return add(
        name, given -> Optional.of(given.list(name)).filter(items -> !items.isEmpty()), with);
  }

  /** A list that may also be written as on the command line: {@code a,b}. */
  Flags<T> names(String name, BiFunction<T, List<String>, T> with) {
    return list(
        name,
        (value, items) ->
            with.apply(
                value,
                items.size() > 1
                    ? items
                    : Stream.of(items.get(0).split(",", -1)).map(String::strip).toList()));
  }

  /** The names, in the order in which they were added. */
  List<String> names() {
    return List.copyOf(steps.keySet());
  }

  /** The value with each parameter that is set applied to it. */
  T apply(T start, ParameterValues given) {
    T value = start;
    for (BiFunction<T, ParameterValues, T> step : steps.values()) {
      value = step.apply(value, given);
    }
    return value;
  }

  private <V> Flags<T> add(
      String name, Function<ParameterValues, Optional<V>> read, BiFunction<T, V, T> with) {
    steps.put(
        name, (value, given) -> read.apply(given).map(set -> with.apply(value, set)).orElse(value));
    return this;
  }
}
