package dev.locus.workbench.internal.experiment;

import dev.locus.api.BadInputException;
import dev.locus.formats.internal.Document;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds the answers of a group of cells against known values and against one another.
 *
 * @param values the measures that are compared among cells, or with a generator's answer
 * @param expected values that the experiment file gives
 * @param across the axes along which answers must not change
 * @param reference the values on those axes of the cell that the others are held against
 * @param tolerance the share of a value's norm by which it may differ; empty to measure without
 *     judging
 * @param absolute how much more it may differ
 */
record Comparison(
    List<String> values,
    Map<String, Document> expected,
    List<String> across,
    Map<String, List<String>> reference,
    Optional<Double> tolerance,
    double absolute) {
  private static final double DEFAULT_TOLERANCE = 1e-8;
  private static final List<String> DEFAULT_ACROSS = List.of("method", "backend", "threads");

  /**
   * How one cell compares, in the value that differs most.
   *
   * @param value that value's name
   * @param against what it was held against
   * @param difference the Euclidean distance
   * @param relative its share of the norm of what it was held against; the distance itself if that
   *     is zero
   * @param agrees whether it is within the tolerance, if there is one
   */
  record Finding(
      String value, String against, double difference, double relative, Optional<Boolean> agrees) {
    boolean disagrees() {
      return !agrees.orElse(true);
    }
  }

  /** Reads the keys {@code compare} and {@code expect}. */
  static Comparison read(
      Optional<Document> compare,
      Optional<Document> expect,
      Grid grid,
      List<String> values,
      List<String> metrics,
      List<String> ofInput) {
    List<String> known = Stream.concat(values.stream(), metrics.stream()).distinct().toList();
    Map<String, Document> expected = expect.map(Document::fields).orElse(Map.of());
    expected.forEach(
        (name, node) -> {
          if (!known.contains(name)) {
            throw BadInputException.unknown("value", name, known).at(node.place());
          }
        });
    boolean wanted = compare.filter(node -> !node.isScalar() || node.bool()).isPresent();
    Optional<Document> keys =
        compare
            .filter(node -> !node.isScalar())
            .map(node -> node.allowKeys("values", "across", "reference", "tolerance", "absolute"));
    List<String> axes =
        Stream.concat(Grid.SETTINGS.stream(), grid.axes().keySet().stream())
            .distinct()
            .filter(name -> !ofInput.contains(name))
            .toList();
    List<String> across =
        find(keys, "across")
            .map(node -> StudyReader.among(node, "axis", axes))
            .orElse(DEFAULT_ACROSS);
    Optional<Document> tolerance = find(keys, "tolerance");
    return new Comparison(
        find(keys, "values")
            .map(node -> StudyReader.among(node, "value", known))
            .orElse(wanted ? values : List.of()),
        expected,
        across,
        find(keys, "reference").map(node -> reference(node, grid, across)).orElse(Map.of()),
        tolerance.isEmpty()
            ? Optional.of(DEFAULT_TOLERANCE)
            : tolerance.filter(node -> !node.text().equals("none")).map(Comparison::bound),
        find(keys, "absolute").map(Comparison::bound).orElse(0.0));
  }

  private static Optional<Document> find(Optional<Document> keys, String key) {
    return keys.flatMap(node -> node.find(key));
  }

  private static double bound(Document node) {
    if (node.real() < 0) {
      throw node.error("must not be negative");
    }
    return node.real();
  }

  private static Map<String, List<String>> reference(
      Document node, Grid grid, List<String> across) {
    Map<String, List<String>> point = new HashMap<>();
    node.allowKeys(across.toArray(String[]::new))
        .fields()
        .forEach(
            (name, value) -> {
              if (!grid.axes().getOrDefault(name, List.of()).contains(Grid.value(value))) {
                throw value.error("the grid has no such " + name);
              }
              point.put(name, Grid.value(value));
            });
    return point;
  }

  /** The measures that each cell must keep. */
  List<String> needed() {
    return Stream.concat(expected.keySet().stream(), values.stream()).distinct().toList();
  }

  /**
   * The values that are known without solving: the file's, and the generator's where they are
   * compared.
   */
  Map<String, Document> known(Input input) {
    Map<String, Document> known = new TreeMap<>(input.answer());
    known.keySet().retainAll(values);
    known.putAll(expected);
    return known;
  }

  /** A finding for each cell that could be held against something. */
  List<Optional<Finding>> judge(List<Cell> cells, List<Outcome> outcomes, Input input) {
    Map<String, Document> known = known(input);
    Optional<Integer> first =
        IntStream.range(0, cells.size())
            .boxed()
            .filter(i -> outcomes.get(i).status() == Status.OK)
            .min(
                Comparator.comparing(
                    i -> !cells.get(i).point().entrySet().containsAll(reference.entrySet())));
    List<List<Finding>> findings =
        Stream.<List<Finding>>generate(ArrayList::new).limit(cells.size()).toList();
    for (String name : needed()) {
      boolean given = known.containsKey(name);
      Optional<Value> standard =
          (given
                  ? Optional.ofNullable(known.get(name))
                  : first.map(i -> outcomes.get(i).values().get(name)))
              .map(Value::of);
      String against =
          given
              ? "the known answer"
              : first.map(i -> cells.get(i).label(across::contains)).orElse("");
      for (int i = 0; i < cells.size() && standard.isPresent(); i++) {
        if (given || i != first.orElseThrow()) {
          finding(name, outcomes.get(i), standard.get(), against).ifPresent(findings.get(i)::add);
        }
      }
    }
    return findings.stream()
        .map(
            all ->
                all.stream()
                    .max(
                        Comparator.comparing(Finding::disagrees)
                            .thenComparingDouble(Finding::relative)))
        .toList();
  }

  /**
   * A solver that says there is no solution contradicts one that found it; other failures say
   * nothing.
   */
  private Optional<Finding> finding(String name, Outcome outcome, Value standard, String against) {
    if (outcome.status() != Status.OK && outcome.status() != Status.NO_SOLUTION) {
      return Optional.empty();
    }
    Value value =
        Optional.ofNullable(outcome.values().get(name)).map(Value::of).orElse(Value.Word.NOTHING);
    if (value.equals(Value.Word.NOTHING) && standard.equals(value)) {
      return Optional.empty();
    }
    double difference = standard.distance(value);
    double norm = standard.norm();
    double relative =
        !Double.isFinite(difference)
            ? Double.POSITIVE_INFINITY
            : norm == 0 ? difference : difference / norm;
    return Optional.of(
        new Finding(
            name,
            against,
            difference,
            relative,
            tolerance.map(
                share ->
                    difference == 0
                        || (Double.isFinite(difference)
                            && difference <= absolute + share * norm))));
  }
}
