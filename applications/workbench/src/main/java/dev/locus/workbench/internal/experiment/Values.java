package dev.locus.workbench.internal.experiment;

import dev.locus.api.experiment.Measure;
import dev.locus.api.math.Polynomial;
import dev.locus.api.systems.MatrixValue;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Json;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Spells what a {@link Measure} returns as JSON, the form in which it is saved and compared. */
final class Values {
  /** The only key of an object that stands for items in no order. */
  static final String UNORDERED = "(unordered)";

  private Values() {}

  static Json toJson(Map<?, ?> values) {
    Json json = new Json();
    values.forEach((name, value) -> json.put(name.toString(), plain(value)));
    return json;
  }

  /** The values as they would be read back from a file. */
  static Map<String, Document> toDocuments(Map<String, Object> values) {
    return Document.parse(toJson(values).toLine(), "values.json").fields();
  }

  /**
   * The value in types that {@link Json} writes. What is absent is NaN, which it writes as null.
   */
  static Object plain(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? plain(optional.get()) : Double.NaN;
    } else if (value instanceof OptionalDouble optional) {
      return optional.orElse(Double.NaN);
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? (Object) optional.getAsInt() : (Object) Double.NaN;
    } else if (value instanceof Float number) {
      return number.doubleValue();
    } else if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    } else if (value instanceof Document node) {
      return node.isScalar()
          ? node.text()
          : node.isList()
              ? plain(node.list())
              : node.isObject() ? toJson(node.fields()) : Double.NaN;
    } else if (value instanceof Measure.Unordered unordered) {
      return Map.of(UNORDERED, plain(unordered.items()));
    } else if (value instanceof Set<?> set) {
      return plain(new Measure.Unordered(List.copyOf(set)));
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Values::plain).toList();
    } else if (value instanceof Object[] items) {
      return plain(Arrays.asList(items));
    } else if (value instanceof Map<?, ?> map) {
      return toJson(map);
    } else if (value instanceof MatrixValue matrix) {
      return matrix.kind() == MatrixValue.Kind.FLOATING
          ? matrix.toMatrix()
          : IntStream.range(0, matrix.rows())
              .mapToObj(
                  i ->
                      IntStream.range(0, matrix.columns())
                          .mapToObj(j -> matrix.text(i, j))
                          .toList())
              .toList();
    } else if (value instanceof Polynomial<?> polynomial) {
      Json terms = new Json();
      polynomial
          .terms()
          .forEach(
              term ->
                  terms.put(
                      term.monomial().text(polynomial.variables()), plain(term.coefficient())));
      return terms;
    }
    return value;
  }
}
