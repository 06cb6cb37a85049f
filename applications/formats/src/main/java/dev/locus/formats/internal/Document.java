package dev.locus.formats.internal;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON or YAML file, which knows its place so that errors can name it. Scalars keep
 * the text that the user wrote: {@code 0.1} loses no digit, and {@code no} is not false.
 */
public final class Document {
  private static final Set<String> REMARKS = Set.of("name", "about");

  /** Where a value stands: {@code parent[index]} or {@code parent.key}. */
  record Place(@Nullable Place parent, String name, int index) {
    String path() {
      if (parent == null) {
        return "";
      }
      String before = parent.path();
      return index >= 0
          ? before + "[" + (index + 1) + "]"
          : before.isEmpty() ? name : before + "." + name;
    }

    String source() {
      return parent == null ? name : parent.source();
    }
  }

  private final Place place;
  private final int line;
  private final @Nullable String scalar;
  private final @Nullable List<Document> items;
  private final @Nullable Map<String, Document> fields;

  Document(
      Place place,
      int line,
      @Nullable String scalar,
      @Nullable List<Document> items,
      @Nullable Map<String, Document> fields) {
    this.place = place;
    this.line = line;
    this.scalar = scalar;
    this.items = items;
    this.fields = fields;
  }

  /** Reads a JSON or YAML file, or standard input for {@code -}. */
  public static Document read(Path file) {
    return parse(InputFile.text(file), InputFile.name(file));
  }

  /** Parses JSON or YAML; {@code source} names it in errors. */
  public static Document parse(String text, String source) {
    return DocumentParser.parse(text, source);
  }

  public boolean isObject() {
    return fields != null;
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isScalar() {
    return scalar != null;
  }

  /** The fields of an object, in the file's order. */
  public Map<String, Document> fields() {
    if (fields == null) {
      throw expected("keys with values");
    }
    return fields;
  }

  /** This object, after refusing any key but these, {@code name} and {@code about}. */
  public Document allowKeys(String... known) {
    List<String> allowed = List.of(known);
    fields()
        .forEach(
            (key, value) -> {
              if (!allowed.contains(key) && !REMARKS.contains(key)) {
                throw BadInputException.unknown("key", key, allowed)
                    .at(
                        place.source()
                            + ", line "
                            + value.line
                            + (place.parent() == null ? "" : ", " + place.path()));
              }
            });
    return this;
  }

  /** The value of a key that must be there. */
  public Document get(String key) {
    return find(key).orElseThrow(() -> error("the key '" + key + "' is missing"));
  }

  /** The value of a key; empty if it is absent or null. */
  public Optional<Document> find(String key) {
    return Optional.ofNullable(fields().get(key))
        .filter(value -> value.isScalar() || value.isList() || value.isObject());
  }

  /** The items of a list. */
  public List<Document> list() {
    if (items == null) {
      throw expected("a list");
    }
    return items;
  }

  /** The items of a list, each converted. */
  public <T> List<T> list(Function<Document, T> convert) {
    return list().stream().map(convert).toList();
  }

  /** A scalar as written. */
  public String text() {
    if (scalar == null) {
      throw expected("a number or text");
    }
    return scalar;
  }

  /** Converts the scalar's text; a {@link BadInputException} gets this place put in front. */
  public <T> T as(Function<String, T> convert) {
    String text = text();
    return check(() -> convert.apply(text));
  }

  /** Builds something from this value; a {@link BadInputException} gets this place put in front. */
  public <T> T check(Supplier<T> build) {
    try {
      return build.get();
    } catch (BadInputException e) {
      throw e.at(place());
    }
  }

  public boolean bool() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw expected("true or false");
    };
  }

  public int integer() {
    long value = longInteger();
    if (value != (int) value) {
      throw error(value + " is too large");
    }
    return (int) value;
  }

  public long longInteger() {
    try {
      return new BigDecimal(text().strip()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw expected("a whole number");
    }
  }

  /** An exact number in Q(i): {@code 0.1}, {@code "1/3"}, {@code "2+3i"} or {@code [re, im]}. */
  public GaussianRational exact() {
    if (items != null && items.size() == 2) {
      return new GaussianRational(items.get(0).rational(), items.get(1).rational());
    }
    return as(text -> PolynomialReader.constant(text, Fields.GAUSSIAN_RATIONALS));
  }

  /** An exact real number. */
  public Rational rational() {
    return as(text -> PolynomialReader.constant(text, Fields.RATIONALS));
  }

  /** A finite real number, rounded to a double. */
  public double real() {
    Complex value = complex();
    if (value.im() != 0) {
      throw expected("a real number");
    }
    return value.re();
  }

  /** A finite number in any form that {@link #exact} takes, rounded to doubles. */
  public Complex complex() {
    Complex value;
    if (items != null && items.size() == 2) {
      value = new Complex(items.get(0).real(), items.get(1).real());
    } else {
      try {
        value = Complex.of(new BigDecimal(text()).doubleValue());
      } catch (NumberFormatException e) {
        value = exact().toComplex();
      }
    }
    if (!value.isFinite()) {
      throw error("the number is too large for floating point");
    }
    return value;
  }

  /** Refuses a saved result that a newer Locus wrote. */
  public Document requireReadableVersion() {
    find("formatVersion")
        .ifPresent(
            version -> {
              if (version.integer() > Json.FORMAT_VERSION) {
                throw version.error(
                    "written by a newer Locus; this one reads up to version "
                        + Json.FORMAT_VERSION);
              }
            });
    return this;
  }

  /** File, line and path, with items counted from 1: {@code a.json, line 3, A[2][1]}. */
  public String place() {
    String path = place.path();
    return place.source() + (place.parent() == null ? "" : ", line " + line + ", " + path);
  }

  /** An error at this place. */
  public BadInputException error(String cause) {
    return new BadInputException(place() + ": " + cause);
  }

  private BadInputException expected(String what) {
    String found =
        isObject()
            ? "keys with values"
            : isList()
                ? "a list"
                : scalar == null
                    ? "nothing"
                    : "'" + (scalar.length() > 40 ? scalar.substring(0, 40) + "..." : scalar) + "'";
    return error("expected " + what + ", found " + found);
  }
}
