package dev.locus.formats.internal.data;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.table.ColumnSummary;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Floating-point polynomials and column ranges, to and from JSON. */
public final class FittedJson {
  private static final int MAX_EXPONENT = 10_000;

  private FittedJson() {}

  /** Adds {@code text} and {@code terms}. */
  public static Json put(Json json, Polynomial<Complex> polynomial) {
    boolean complex = polynomial.terms().stream().anyMatch(term -> term.coefficient().im() != 0);
    return json.put("text", polynomial.toString())
        .put("terms", Json.terms(polynomial, c -> complex ? c : (Object) c.re()));
  }

  /** An object with {@code text} and {@code terms}. */
  public static Json of(Polynomial<Complex> polynomial) {
    return put(new Json(), polynomial);
  }

  /** The polynomial in an object's {@code terms}. */
  public static <C> Polynomial<C> polynomial(
      Document node, List<String> variables, Function<Document, C> coefficient) {
    return new Polynomial<>(
        variables,
        node.get("terms")
            .list(
                term ->
                    new Polynomial.Term<>(
                        monomial(term.get("exponents"), variables.size()),
                        coefficient.apply(term.get("coefficient")))));
  }

  public static Monomial monomial(Document node, int variables) {
    int[] exponents = node.list().stream().mapToInt(Document::integer).toArray();
    if (exponents.length != variables
        || Arrays.stream(exponents).anyMatch(e -> e < 0 || e > MAX_EXPONENT)) {
      throw node.error(
          "expected " + Numerals.count(variables, "exponent") + " from 0 to " + MAX_EXPONENT);
    }
    return Monomial.of(exponents);
  }

  public static List<Json> of(List<ColumnSummary> columns) {
    return columns.stream()
        .map(
            column ->
                new Json()
                    .put("name", column.name())
                    .put("min", column.min())
                    .put("max", column.max())
                    .put("spread", column.spread()))
        .toList();
  }

  public static List<ColumnSummary> columns(Document node) {
    if (node.list().isEmpty()) {
      throw node.error("there are no columns");
    }
    return node.list(
        column ->
            new ColumnSummary(
                column.get("name").text(),
                column.get("min").real(),
                column.get("max").real(),
                column.get("spread").real()));
  }

  /** The constant that is written in lower case. */
  public static <E extends Enum<E>> E constant(Document node, E[] values) {
    List<String> names = Arrays.stream(values).map(FittedJson::name).toList();
    if (!names.contains(node.text())) {
      throw BadInputException.unknown("value", node.text(), names).at(node.place());
    }
    return values[names.indexOf(node.text())];
  }

  public static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
