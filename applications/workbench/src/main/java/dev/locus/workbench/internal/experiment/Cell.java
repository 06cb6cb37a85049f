package dev.locus.workbench.internal.experiment;

import static java.util.stream.Collectors.joining;

import dev.locus.api.Settings;
import dev.locus.api.experiment.ParameterValues;
import dev.locus.formats.internal.Json;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * One run of a solver.
 *
 * @param study the problem
 * @param point a value for each axis of its grid
 * @param repetition counted from 1
 * @param fold counted from 1; 1 if there are no folds
 */
record Cell(Study study, Map<String, List<String>> point, int repetition, int fold) {
  /** The seed of the generator, the folds and the solver. */
  long seed() {
    return study.settings().seed() + repetition - 1;
  }

  Settings settings() {
    Settings settings = study.settings().withSeed(seed());
    for (String name : Study.settingNames(study.kind())) {
      List<String> value = point.get(name);
      settings = value == null ? settings : Grid.set(settings, name, value);
    }
    return settings;
  }

  /** The part of the point with these names, sorted. */
  Map<String, List<String>> only(Collection<String> names) {
    Map<String, List<String>> part = new TreeMap<>(point);
    part.keySet().retainAll(names);
    return part;
  }

  ParameterValues parameters(List<String> names) {
    return new ParameterValues(only(names), study.folder());
  }

  /** Some of the axes with their values: {@code method=schur, backend=ejml}. */
  String label(Predicate<String> axes) {
    return study.grid().varying().stream()
        .filter(axes)
        .map(name -> name + "=" + String.join(",", point.getOrDefault(name, List.of())))
        .collect(joining(", "));
  }

  /** A name that changes with anything that can change the answer. */
  String id(String inputHash, String modules) {
    Settings settings = settings();
    return Hashes.of(
            new Json()
                .put("kind", study.kindName())
                .put("input", inputHash)
                .put("point", new TreeMap<>(point))
                .put("settings", List.of(settings.method(), settings.backend(), settings.order()))
                .put("seed", seed())
                .put("folds", study.folds().map(folds -> fold + " of " + folds))
                .put("modules", modules)
                .toLine())
        .substring(0, Hashes.SHORT);
  }
}
