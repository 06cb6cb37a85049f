package dev.locus.workbench.internal.experiment;

import static java.util.Objects.requireNonNull;

import dev.locus.api.Settings;
import dev.locus.api.experiment.ParameterValues;
import dev.locus.api.math.Rational;
import dev.locus.formats.internal.Document;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The settings and parameters of a problem, each with the values to try.
 *
 * @param axes in the file's order; a value is a list of texts, mostly of one
 */
record Grid(Map<String, List<List<String>>> axes) {
  /** The axes that choose how a problem is solved, unless its kind has a parameter of that name. */
  static final List<String> SETTINGS = List.of("method", "backend", "order", "threads");

  /** The values under a key of {@code grid}: a list, one value, or {@code {from, to, step}}. */
  static List<List<String>> values(Document node) {
    List<List<String>> values =
        node.isObject()
            ? range(node)
            : node.isList() ? node.list(Grid::value) : List.of(value(node));
    if (values.isEmpty()) {
      throw node.error("there is no value to try");
    } else if (Set.copyOf(values).size() < values.size()) {
      throw node.error("a value appears twice; set repetitions to run cells again");
    }
    return values;
  }

  /** One value, which may be a list. */
  static List<String> value(Document node) {
    return node.isList() ? node.list(Document::text) : List.of(node.text());
  }

  private static List<List<String>> range(Document node) {
    node.allowKeys("from", "to", "step");
    Rational from = node.get("from").rational();
    Rational step = node.find("step").map(Document::rational).orElse(Rational.ONE);
    if (step.signum() <= 0) {
      throw node.error("the step must be positive");
    }
    Rational steps = node.get("to").rational().minus(from).dividedBy(step);
    Plan.requireRoom(steps.doubleValue(), node);
    List<List<String>> values = new ArrayList<>();
    for (int i = 0; Rational.of(i).compareTo(steps) <= 0; i++) {
      values.add(
          List.of(
              from.plus(step.times(Rational.of(i)))
                  .toBigDecimal(MathContext.DECIMAL128)
                  .toPlainString()));
    }
    return values;
  }

  /** The settings with one of the {@link #SETTINGS} set. */
  static Settings set(Settings settings, String name, List<String> value) {
    ParameterValues one = new ParameterValues(Map.of(name, value), Path.of(""));
    String text = one.required(name);
    return switch (name) {
      case "method" -> settings.withMethod(text);
      case "backend" -> settings.withBackend(text);
      case "order" -> settings.withOrder(text);
      default -> settings.withThreads(one.integer(name).orElseThrow());
    };
  }

  /** The value of one of the {@link #SETTINGS}. */
  static Optional<String> get(Settings settings, String name) {
    return switch (name) {
      case "method" -> settings.method();
      case "backend" -> settings.backend();
      case "order" -> settings.order();
      default -> Optional.of(Integer.toString(settings.threads()));
    };
  }

  /** The number of points, which may be beyond any integer. */
  double size() {
    return axes.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  /** The names of the axes with several values. */
  List<String> varying() {
    return axes.keySet().stream()
        .filter(name -> requireNonNull(axes.get(name)).size() > 1)
        .toList();
  }

  /**
   * A point extended by each choice of values on some of the axes. The last axis varies fastest.
   */
  List<Map<String, List<String>>> points(
      Map<String, List<String>> start, Predicate<String> chosen) {
    List<Map<String, List<String>>> points = List.of(start);
    for (Map.Entry<String, List<List<String>>> axis : axes.entrySet()) {
      if (chosen.test(axis.getKey())) {
        points =
            points.stream()
                .flatMap(
                    point ->
                        axis.getValue().stream().map(value -> with(point, axis.getKey(), value)))
                .toList();
      }
    }
    return points;
  }

  private static Map<String, List<String>> with(
      Map<String, List<String>> point, String name, List<String> value) {
    Map<String, List<String>> longer = new LinkedHashMap<>(point);
    longer.put(name, value);
    return longer;
  }
}
