package dev.locus.formats.internal.behaviours;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.api.behaviours.DifferenceEquation;
import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.Identification;
import dev.locus.api.behaviours.ModelCheck;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.formats.internal.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Spells results as JSON, and trajectories as CSV. */
public final class ResultWriter {
  /** Beyond this, the JSON leaves out the list of changes. */
  private static final int MAX_LISTED_POINTS = 10_000;

  private ResultWriter() {}

  public static Json json(ModelCheck result) {
    return names(Json.of(result), result.model())
        .put("unfalsified", result.unfalsified())
        .put(
            "verdicts",
            result.verdicts().stream().map(verdict -> json(verdict, result.model())).toList());
  }

  public static Json json(Identification result) {
    DifferenceModel model = result.model();
    return names(Json.of(result), model)
        .put("backend", result.backend())
        .put("equations", model.equations().stream().map(ResultWriter::polynomials).toList())
        .put(
            "evidence",
            IntStream.range(0, model.equations().size())
                .mapToObj(
                    i ->
                        new Json()
                            .put("text", model.equations().get(i).text(model.components()) + " = 0")
                            .put("placements", result.evidence().get(i).placements())
                            .put("residual", result.evidence().get(i).residual()))
                .toList());
  }

  /** The cell that moves most on the way to the nearest trajectory. */
  public static Verdict.Cell largestChange(Window window, Matrix changes) {
    double[] entries = changes.realEntries();
    int largest =
        IntStream.range(0, entries.length)
            .reduce(0, (a, b) -> Math.abs(entries[b]) > Math.abs(entries[a]) ? b : a);
    return new Verdict.Cell(
        Monomial.of(window.point(largest % changes.rows())), largest / changes.rows());
  }

  public static void csv(Observation data, OutputStream stream) throws IOException {
    Writer out = new OutputStreamWriter(stream, UTF_8);
    Window window = data.window();
    if (window.dimension() == 2
        && data.components() == 1
        && window.isBox()
        && window.low().degree() == 0) {
      int width = window.high().exponent(1) + 1;
      for (int number = 0; number < window.size(); number++) {
        out.append(cell(data.value(number, 0))).append((number + 1) % width == 0 ? '\n' : ',');
      }
    } else {
      out.append(
          Stream.concat(
                  IntStream.range(0, window.dimension())
                      .mapToObj(
                          j ->
                              window.dimension() <= 4 ? "ijkl".substring(j, j + 1) : "i" + (j + 1)),
                  DifferenceModel.of(List.of("x"), data.components()).components().stream())
              .collect(Collectors.joining(",", "", "\n")));
      for (int number = 0; number < window.size(); number++) {
        out.append(
            Stream.concat(
                    Arrays.stream(window.point(number)).mapToObj(Integer::toString),
                    values(data, number).stream().map(ResultWriter::cell))
                .collect(Collectors.joining(",", "", "\n")));
      }
    }
    out.flush();
  }

  /** A decimal where one is exact, because a spreadsheet would read 1/4 as a date. */
  private static String cell(Rational value) {
    BigInteger denominator = value.denominator();
    return BigInteger.TEN.modPow(BigInteger.valueOf(denominator.bitLength()), denominator).signum()
            == 0
        ? value.toBigDecimal(MathContext.UNLIMITED).toPlainString()
        : value.toString();
  }

  private static Json names(Json json, DifferenceModel model) {
    return json.put("variables", model.variables())
        .put("components", model.components())
        .put("characteristic", model.characteristic());
  }

  private static Json json(Verdict verdict, DifferenceModel model) {
    Window window = verdict.window();
    Json json =
        new Json()
            .put("unfalsified", verdict.unfalsified())
            .put(
                "witness",
                verdict
                    .witness()
                    .map(
                        witness ->
                            new Json()
                                .put("at", witness.at())
                                .put("consequence", polynomials(witness.consequence()))
                                .put(
                                    "text",
                                    witness.consequence().textAtOrigin(model.components()) + " = 0")
                                .put("residual", witness.residual())
                                .put(
                                    "suspects",
                                    witness.suspects().stream()
                                        .map(cell -> json(cell, model))
                                        .toList())))
            .put("points", window.size())
            .put("conditions", verdict.conditions())
            .put("broken", verdict.broken())
            .put("order", verdict.order())
            .put("basis", verdict.basis().stream().map(ResultWriter::polynomials).toList());
    verdict
        .distance()
        .ifPresent(
            distance -> {
              json.put("distance", distance.euclidean())
                  .put(
                      "rmsDistance",
                      distance.euclidean()
                          / Math.sqrt((double) window.size() * model.components().size()))
                  .put("distanceIsLowerBound", distance.changes().isEmpty());
              distance.changes().ifPresent(changes -> putChanges(json, window, changes, model));
            });
    return json.put(
        "extension",
        verdict
            .extension()
            .map(
                extension ->
                    new Json()
                        .put(
                            "values",
                            points(
                                extension.values().window(),
                                number -> values(extension.values(), number)))
                        .put(
                            "free",
                            extension.free().stream().map(cell -> json(cell, model)).toList())));
  }

  private static void putChanges(Json json, Window window, Matrix changes, DifferenceModel model) {
    Verdict.Cell largest = largestChange(window, changes);
    json.put(
        "largestChange",
        json(largest, model)
            .put("by", changes.re(window.indexOf(largest.at().exponents()), largest.component())));
    if (window.size() <= MAX_LISTED_POINTS) {
      json.put(
          "changes",
          points(
              window,
              number ->
                  IntStream.range(0, changes.columns())
                      .mapToObj(k -> changes.re(number, k))
                      .toList()));
    }
  }

  private static Json json(Verdict.Cell cell, DifferenceModel model) {
    return new Json()
        .put("at", cell.at())
        .put("component", model.components().get(cell.component()));
  }

  /** The points as an observation lists them, made as they are written. */
  private static List<Json> points(Window window, IntFunction<List<?>> value) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return window.size();
      }

      @Override
      public Json get(int number) {
        return new Json()
            .put("at", window.point(number))
            .put("value", oneOrAll(value.apply(number)));
      }
    };
  }

  private static List<Rational> values(Observation data, int point) {
    return IntStream.range(0, data.components()).mapToObj(k -> data.value(point, k)).toList();
  }

  private static Object polynomials(DifferenceEquation equation) {
    return oneOrAll(equation.polynomials().stream().map(Polynomial::toString).toList());
  }

  private static Object oneOrAll(List<?> components) {
    return components.size() == 1 ? components.get(0) : components;
  }
}
