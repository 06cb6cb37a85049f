package dev.locus.formats.internal.matrices;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.MatrixValue;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A result with matrices, in each format that it can be saved in. An exact matrix can run to
 * gigabytes, so text is produced in pieces.
 */
public final class ResultFile {
  /** A MAT file gets the fractions as text too, up to this many bits in a matrix. */
  private static final long MAX_MAT_BITS = 100_000_000;

  private final Map<String, Object> fields;
  private final NumberStyle style;

  /** A 1 × 1 matrix that is written as its entry. */
  record Scalar(MatrixValue value) {}

  ResultFile(Json keys, NumberStyle style) {
    this.fields = keys.fields();
    this.style = style;
  }

  public String toJson() {
    List<String> pieces = new ArrayList<>();
    text(false, pieces::add);
    long length = pieces.stream().mapToLong(String::length).sum();
    if (length > Math.min(Integer.MAX_VALUE - 16, Runtime.getRuntime().maxMemory() / 3)) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the JSON has "
              + Numerals.count(length >> 20, "megabyte")
              + ", past the limit of 2 GB or a third of the heap for printing; save it with -o"
              + " instead, or round it with --digits");
    }
    return String.join("", pieces);
  }

  /** An equation for each matrix and exact scalar. */
  public String toLatex() {
    StringBuilder text = new StringBuilder();
    fields.forEach(
        (key, value) -> {
          String name = "\\[ " + (key.length() == 1 ? key : "\\mathrm{" + key + "}") + " = ";
          if (value instanceof MatrixValue matrix) {
            text.append(name).append(Latex.matrix(matrix, style)).append(" \\]\n");
          } else if (value instanceof Scalar scalar) {
            text.append(name)
                .append(Latex.entries(scalar.value(), style).at(0, 0))
                .append(" \\]\n");
          } else if (value instanceof List<?> lines
              && List.of("validIf", "stableIf").contains(key)) {
            lines.forEach(
                line ->
                    text.append("% provided that ")
                        .append(line.toString().replaceAll("\\R", " "))
                        .append('\n'));
          } else if (value instanceof Double number && key.endsWith("Norm") && !number.isNaN()) {
            text.append(name)
                .append(
                    number.isInfinite()
                        ? "\\infty"
                        : Latex.entries(MatrixValue.of(Matrix.ofRows(new double[] {number})), style)
                            .at(0, 0))
                .append(" \\]\n");
          }
        });
    return text.toString();
  }

  /** Saves in the format that the file's ending names; as JSON if it names none. */
  public void write(Path file) {
    switch (ending(file)) {
      case "mat" -> MatFiles.write(file, variables());
      case "tex" -> OutputFile.write(file, toLatex());
      case "csv" -> stream(file, out -> csv(x(file), out));
      case "mtx" -> stream(file, out -> MatrixMarket.write(Shapes.floating("X", x(file)), out));
      case "yaml", "yml" -> stream(file, out -> text(true, out));
      default -> stream(file, out -> text(false, out));
    }
  }

  private MatrixValue x(Path file) {
    if (fields.get("X") instanceof MatrixValue x) {
      return x;
    }
    throw new BadInputException(
        file + ": this result is not one matrix; save it as .json, .yaml, .mat or .tex");
  }

  /** JSON, or YAML whose values are spelled as in JSON. */
  private void text(boolean yaml, Consumer<String> out) {
    String before = yaml ? "" : "{\n  ";
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      out.accept(before + (yaml ? field.getKey() : '"' + field.getKey() + '"') + ":");
      before = yaml ? "\n" : ",\n  ";
      if (field.getValue() instanceof MatrixValue matrix) {
        MatrixValue.Entries<List<String>> entries = entries(matrix);
        for (int i = 0; i < matrix.rows(); i++) {
          out.accept(yaml ? "\n  - [" : i == 0 ? " [\n    [" : ",\n    [");
          for (int j = 0; j < matrix.columns(); j++) {
            out.accept(j == 0 ? "" : ", ");
            entries.at(i, j).forEach(out);
          }
          out.accept("]");
        }
        out.accept(yaml ? "" : "\n  ]");
      } else {
        out.accept(
            " "
                + (field.getValue() instanceof Scalar scalar
                    ? String.join("", entries(scalar.value()).at(0, 0))
                    : json(field.getValue())));
      }
    }
    out.accept(yaml ? "\n" : "\n}\n");
  }

  /** The JSON of each entry, in pieces. */
  private MatrixValue.Entries<List<String>> entries(MatrixValue matrix) {
    if (matrix.kind() == MatrixValue.Kind.PARAMETRIC) {
      return (i, j) -> List.of(json(matrix.text(i, j)));
    } else if (matrix.kind() == MatrixValue.Kind.FLOATING) {
      Matrix numbers = matrix.toMatrix();
      return (i, j) ->
          List.of(numbers.isComplex() ? json(numbers.get(i, j)) : json(numbers.re(i, j)));
    }
    Function<Rational, List<String>> pieces = style.pieces(matrix);
    boolean real = matrix.isReal();
    return (i, j) ->
        (real
                ? Stream.of(List.of("\""), pieces.apply(matrix.exact(i, j).re()), List.of("\""))
                : Stream.of(
                    List.of("[\""),
                    pieces.apply(matrix.exact(i, j).re()),
                    List.of("\", \""),
                    pieces.apply(matrix.exact(i, j).im()),
                    List.of("\"]")))
            .flatMap(List::stream)
            .toList();
  }

  private static String json(Object value) {
    if (value instanceof Double number) {
      // YAML 1.1 takes an exponent only with a sign.
      return !Double.isFinite(number)
          ? "null"
          : Math.abs(number) < 1 ? number.toString() : number.toString().replace("E", "E+");
    } else if (value instanceof Complex z) {
      return json(List.of(z.re(), z.im()));
    } else if (value instanceof List<?> items) {
      return items.stream().map(ResultFile::json).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text
        ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'
        : value.toString();
  }

  /**
   * Decimals that Octave and NumPy load. A formula stands in parentheses, which keeps it text in a
   * spreadsheet.
   */
  private void csv(MatrixValue x, Consumer<String> out) {
    boolean formulas = x.kind() == MatrixValue.Kind.PARAMETRIC;
    MatrixValue.Entries<String> texts =
        style.texts(
            formulas || style.digits().isPresent() ? x : MatrixValue.of(Shapes.floating("X", x)));
    for (int i = 0; i < x.rows(); i++) {
      for (int j = 0; j < x.columns(); j++) {
        String text = texts.at(i, j);
        out.accept(
            (formulas ? "\"(" + text.replace("\"", "\"\"") + ")\"" : text.replace('i', 'j'))
                + (j + 1 < x.columns() ? "," : "\n"));
      }
    }
  }

  private Map<String, Object> variables() {
    Map<String, Object> variables = new LinkedHashMap<>();
    fields.forEach(
        (key, field) -> {
          Object value = field instanceof Scalar scalar ? scalar.value() : field;
          if (value instanceof MatrixValue matrix) {
            addMatrix(key, matrix, variables);
          } else if (value instanceof List<?> items
              && !items.isEmpty()
              && items.get(0) instanceof String) {
            variables.put(
                key,
                items.stream()
                    .map(item -> new String[] {item.toString()})
                    .toArray(String[][]::new));
          } else if (value instanceof List<?> items) {
            Matrix column =
                Matrix.complex(
                    items.size(),
                    1,
                    (i, j) ->
                        items.get(i) instanceof Complex z ? z : Complex.of((Double) items.get(i)));
            variables.put(key, column.imaginaryPart().maxAbs() == 0 ? column.realPart() : column);
          } else {
            variables.put(key, value);
          }
        });
    return variables;
  }

  private void addMatrix(String key, MatrixValue matrix, Map<String, Object> variables) {
    boolean formulas = matrix.kind() == MatrixValue.Kind.PARAMETRIC;
    if (!formulas) {
      variables.put(key, Shapes.floating(key, matrix));
    }
    if (formulas
        || (matrix.kind() == MatrixValue.Kind.EXACT
            && NumberStyle.integers(matrix).mapToLong(BigInteger::bitLength).sum()
                <= MAX_MAT_BITS)) {
      MatrixValue.Entries<String> texts = style.texts(matrix);
      variables.put(
          formulas ? key : key + "_text",
          IntStream.range(0, matrix.rows())
              .mapToObj(
                  i ->
                      IntStream.range(0, matrix.columns())
                          .mapToObj(j -> texts.at(i, j))
                          .toArray(String[]::new))
              .toArray(String[][]::new));
    }
  }

  private static void stream(Path file, Consumer<Consumer<String>> content) {
    OutputFile.write(
        file,
        out -> {
          try {
            content.accept(
                piece -> {
                  try {
                    out.write(piece.getBytes(UTF_8));
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
  }

  private static String ending(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
