package dev.locus.workbench.internal.experiment;

import static java.util.Objects.requireNonNull;

import dev.locus.api.BadInputException;
import dev.locus.api.Settings;
import dev.locus.api.experiment.FittedKind;
import dev.locus.api.experiment.Measure;
import dev.locus.api.experiment.ProblemKind;
import dev.locus.formats.internal.Document;
import dev.locus.workbench.internal.Configuration;
import dev.locus.workbench.internal.Registry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one entry under {@code problems}. The keys at the top of the file are its defaults. */
final class StudyReader {
  private static final List<String> SHARED =
      List.of(
          "kind",
          "parameters",
          "grid",
          "repetitions",
          "folds",
          "metrics",
          "compare",
          "seed",
          "timeout");
  private static final List<String> SOURCES = List.of("file", "generator", "input");

  private final Document root;
  private final Document problem;
  private final Path folder;
  private final Registry registry;
  private final String kindName;
  private final ProblemKind<?> kind;

  StudyReader(Document root, Document problem, Path folder, Registry registry) {
    this.root = root;
    this.problem = problem.allowKeys(sharedKeysAnd("file", "generator", "input", "expect"));
    this.folder = folder;
    this.registry = registry;
    Document named = find("kind").orElseGet(() -> problem.get("kind"));
    kindName = named.text();
    kind = named.as(registry::problemKind);
  }

  /** The keys that may stand at the top and in a problem, and some more. */
  static String[] sharedKeysAnd(String... more) {
    return Stream.concat(Stream.of(more), SHARED.stream()).toArray(String[]::new);
  }

  Study read(Settings flags, Configuration configuration, Set<String> namesInUse) {
    InputSource source = source();
    Grid written = grid(source);
    Optional<Folds> folds = find("folds").map(this::folds);
    List<String> metrics = new ArrayList<>(names(kind.metrics()));
    if (folds.isPresent() && kind instanceof FittedKind<?> fitted) {
      metrics.addAll(0, names(fitted.scores()));
    }
    Comparison comparison =
        Comparison.read(
            find("compare"),
            problem.find("expect"),
            written,
            names(kind.values()),
            metrics,
            source.parameters());
    return new Study(
        name(source, namesInUse),
        kindName,
        kind,
        source,
        folder,
        pinned(written, flags),
        find("repetitions").map(node -> atLeast(1, node)).orElse(1),
        folds,
        find("metrics").map(node -> chosen(node, metrics)).orElse(metrics),
        comparison,
        settings(flags, configuration.settings(kindName)));
  }

  /** The whole number at a node. */
  static int atLeast(int least, Document node) {
    if (node.integer() < least) {
      throw node.error("must be at least " + least + ", not " + node.integer());
    }
    return node.integer();
  }

  /** The name or list of names at a node, each of which must be known. */
  static List<String> among(Document node, String what, Collection<String> known) {
    List<String> names = Grid.value(node).stream().distinct().toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw BadInputException.unknown(what, name, known).at(node.place());
      }
    }
    return names;
  }

  private Optional<Document> find(String key) {
    return problem.find(key).or(() -> root.find(key));
  }

  private String name(InputSource source, Set<String> inUse) {
    Optional<Document> given = problem.find("name");
    if (given.isPresent() && inUse.contains(given.get().text())) {
      throw given.get().error("another problem has this name");
    }
    String name =
        given
            .map(Document::text)
            .orElse(source instanceof InputSource.Inline ? kindName : source.label());
    return inUse.contains(name) ? name(name, inUse) : name;
  }

  private static String name(String stem, Set<String> inUse) {
    return IntStream.iterate(2, i -> i + 1)
        .mapToObj(i -> stem + " " + i)
        .filter(name -> !inUse.contains(name))
        .findFirst()
        .orElseThrow();
  }

  private InputSource source() {
    List<String> given = SOURCES.stream().filter(key -> problem.find(key).isPresent()).toList();
    if (given.size() != 1) {
      throw problem.error("needs exactly one of the keys " + String.join(", ", SOURCES));
    }
    Document node = problem.get(given.get(0));
    return switch (given.get(0)) {
      case "file" -> node.as(name -> InputSource.Stored.of(name, folder));
      case "generator" ->
          node.as(name -> new InputSource.Generator(name, registry.generator(name)));
      default -> new InputSource.Inline(node);
    };
  }

  private Grid grid(InputSource source) {
    List<String> known =
        Stream.of(Grid.SETTINGS, kind.parameters(), source.parameters())
            .flatMap(List::stream)
            .distinct()
            .toList();
    Map<String, Document> places = new HashMap<>();
    Map<String, List<List<String>>> axes = new LinkedHashMap<>();
    for (Document level : List.of(root, problem)) {
      Set<String> seen = new HashSet<>();
      for (String key : List.of("parameters", "grid")) {
        level
            .find(key)
            .map(Document::fields)
            .orElse(Map.of())
            .forEach(
                (name, node) -> {
                  if (!known.contains(name)) {
                    throw BadInputException.unknown(kindName + " parameter", name, known)
                        .at(node.place());
                  } else if (!seen.add(name)) {
                    throw node.error("is set under parameters as well");
                  }
                  axes.put(
                      name, key.equals("grid") ? Grid.values(node) : List.of(Grid.value(node)));
                  places.put(name, node);
                });
      }
    }
    for (String name : Study.settingNames(kind)) {
      for (List<String> value : axes.getOrDefault(name, List.of())) {
        requireNonNull(places.get(name))
            .check(
                () -> registry.requireKnown(Grid.set(Settings.defaults(), name, value), kindName));
      }
    }
    return new Grid(axes);
  }

  /** The grid, with each axis that a flag sets reduced to the flag's value. */
  private Grid pinned(Grid grid, Settings flags) {
    problem.check(() -> registry.requireKnown(flags, kindName));
    Map<String, List<List<String>>> axes = new LinkedHashMap<>(grid.axes());
    for (String name : Study.settingNames(kind)) {
      axes.computeIfPresent(
          name,
          (key, values) ->
              values.stream()
                  .map(
                      value ->
                          List.of(
                              Grid.get(
                                      flags.orElse(Grid.set(Settings.defaults(), name, value)),
                                      name)
                                  .orElseThrow()))
                  .distinct()
                  .toList());
    }
    return new Grid(axes);
  }

  private Folds folds(Document node) {
    if (!(kind instanceof FittedKind<?>)) {
      throw node.error("a problem of the kind " + kindName + " has no rows to split into folds");
    }
    return Folds.read(node);
  }

  private static List<String> chosen(Document node, List<String> metrics) {
    return among(node, "metric", Stream.concat(Stream.of("seconds"), metrics.stream()).toList())
        .stream()
        .filter(metrics::contains)
        .toList();
  }

  /**
   * Flags, then this file, then the configuration. The flags' time-out is for the whole run, not
   * for a cell.
   */
  private Settings settings(Settings flags, Settings configured) {
    Settings none = Settings.defaults();
    Settings all =
        flags
            .orElse(find("seed").map(node -> none.withSeed(node.longInteger())).orElse(none))
            .orElse(configured);
    Settings settings = find("timeout").map(StudyReader::timeout).orElse(none).withSeed(all.seed());
    for (String name : Grid.SETTINGS) {
      Optional<String> value = Grid.get(all, name);
      settings = value.isPresent() ? Grid.set(settings, name, List.of(value.get())) : settings;
    }
    return settings.orElse(configured);
  }

  private static Settings timeout(Document node) {
    Duration timeout = Duration.ofNanos((long) (node.real() * 1e9));
    return node.check(() -> Settings.defaults().withTimeout(timeout));
  }

  private static List<String> names(List<? extends Measure<?>> measures) {
    return measures.stream().map(Measure::name).toList();
  }
}
