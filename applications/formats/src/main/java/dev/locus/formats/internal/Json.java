package dev.locus.formats.internal;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.locus.api.Result;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object under construction, which spells Locus's values as the command-line contract says:
 * exact numbers as strings, floating-point ones as numbers, complex ones as {@code [re, im]}, a
 * matrix as a list of rows and a monomial as its exponents. A number that is not finite is null.
 */
public final class Json {
  /** The version of every saved result. */
  public static final int FORMAT_VERSION = 1;

  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** An object with the keys that every result has. */
  public static Json of(Result result) {
    return new Json()
        .put("formatVersion", FORMAT_VERSION)
        .put("method", result.method())
        .put("warnings", result.warnings());
  }

  /** The terms of a polynomial, each with {@code exponents} and {@code coefficient}. */
  public static <C> List<Json> terms(Polynomial<C> polynomial, Function<C, Object> coefficient) {
    return polynomial.terms().stream()
        .map(
            term ->
                new Json()
                    .put("exponents", term.monomial())
                    .put("coefficient", coefficient.apply(term.coefficient())))
        .toList();
  }

  /** Sets a key. An empty {@link Optional} or {@link OptionalDouble} leaves it out. */
  public Json put(String key, Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresent(present -> put(key, present));
    } else if (value instanceof OptionalDouble optional) {
      optional.ifPresent(present -> put(key, present));
    } else {
      fields.put(key, value);
    }
    return this;
  }

  /** The keys with their values, as they were put. */
  public Map<String, Object> fields() {
    return Collections.unmodifiableMap(fields);
  }

  /** The object on one line, without a line end. */
  public String toLine() {
    StringBuilder out = new StringBuilder();
    write(this, out, null);
    return out.toString();
  }

  /** The object laid out for reading, with a final line end. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    write(this, out, "\n");
    return out.append('\n').toString();
  }

  private static void write(Object raw, StringBuilder out, @Nullable String newLine) {
    Object value = plain(raw);
    if (value instanceof Map<?, ?> map) {
      container(map.entrySet(), map.values(), "{}", out, newLine);
    } else if (value instanceof Collection<?> items) {
      container(items, items, "[]", out, newLine);
    } else if (value instanceof Map.Entry<?, ?> field) {
      write(field.getKey().toString(), out, null);
      write(field.getValue(), out.append(": "), newLine);
    } else if (value instanceof Double number) {
      out.append(Double.isFinite(number) ? number.toString() : "null");
    } else if (value instanceof Optional<?>) {
      out.append("null");
    } else if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
      out.append(value);
    } else {
      JsonStringEncoder.getInstance().quoteAsString(value.toString(), out.append('"'));
      out.append('"');
    }
  }

  /**
   * One item a line if any is itself a container; an exponent list or complex number counts as a
   * scalar.
   */
  private static void container(
      Collection<?> items,
      Collection<?> values,
      String brackets,
      StringBuilder out,
      @Nullable String newLine) {
    boolean flat =
        values.stream()
            .noneMatch(
                v ->
                    v instanceof Json
                        || v instanceof Map
                        || v instanceof Collection
                        || v instanceof Matrix
                        || v instanceof double[]
                        || (v instanceof String text && text.length() > 60));
    String inner = flat || newLine == null ? null : newLine + "  ";
    out.append(brackets.charAt(0));
    String separator = inner == null ? "" : inner;
    for (Object item : items) {
      write(item, out.append(separator), inner);
      separator = inner == null ? ", " : "," + inner;
    }
    out.append(inner == null ? "" : newLine).append(brackets.charAt(1));
  }

  private static Object plain(Object value) {
    if (value instanceof Json json) {
      return json.fields;
    } else if (value instanceof Optional<?> optional && optional.isPresent()) {
      return plain(optional.get());
    } else if (value instanceof Complex z) {
      return List.of(z.re(), z.im());
    } else if (value instanceof Monomial monomial) {
      return plain(monomial.exponents());
    } else if (value instanceof int[] integers) {
      return Arrays.stream(integers).boxed().toList();
    } else if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).boxed().toList();
    } else if (value instanceof Matrix m) {
      return IntStream.range(0, m.rows())
          .mapToObj(
              i ->
                  IntStream.range(0, m.columns())
                      .<Object>mapToObj(j -> m.isComplex() ? m.get(i, j) : (Object) m.re(i, j))
                      .toList())
          .toList();
    }
    return value;
  }
}
