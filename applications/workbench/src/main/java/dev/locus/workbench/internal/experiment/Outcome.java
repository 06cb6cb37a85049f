package dev.locus.workbench.internal.experiment;

import dev.locus.api.LocusException;
import dev.locus.api.Result;
import dev.locus.api.experiment.ExperimentOptions;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Polynomial;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Json;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What became of a cell. A fresh outcome is read from the text that is saved, just as a resumed one
 * is, so the two cannot differ.
 *
 * @param status how it ended
 * @param facts the method, threads, seconds, message and warnings
 * @param metrics every metric that the result has, and the scores of a fold
 * @param values the measures that are compared
 * @param timeout the seconds that it was allowed, or the empty string
 */
record Outcome(
    Status status,
    Map<String, Object> facts,
    Map<String, Object> metrics,
    Map<String, Document> values,
    String timeout) {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d+)?([eE][-+]?\\d{1,3})?");

  /** The text of an answer. */
  static String answered(
      Cell cell,
      Result result,
      double seconds,
      Map<String, Object> metrics,
      Map<String, Object> values) {
    return text(
        cell,
        Status.OK,
        Map.of(
            "method",
            result.method(),
            "seconds",
            seconds,
            "warnings",
            String.join(" ", result.warnings())),
        metrics,
        values);
  }

  /** The text of a failure. */
  static String failed(Cell cell, Throwable failure) {
    String message =
        failure instanceof LocusException
            ? String.valueOf(failure.getMessage())
            : failure
                + Arrays.stream(failure.getStackTrace())
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
    return text(
        cell,
        Status.of(failure),
        Map.of(
            "message",
            failure instanceof OutOfMemoryError
                ? "out of memory; raise the heap with LOCUS_OPTS=-Xmx..."
                : message),
        Map.of(),
        Map.of());
  }

  static Outcome parse(String text) {
    Document root = Document.parse(text, "cell.json").requireReadableVersion();
    Status status =
        Stream.of(Status.values())
            .filter(known -> known.label().equals(root.get("status").text()))
            .findFirst()
            .orElseThrow(() -> root.error("unknown status"));
    return new Outcome(
        status,
        columns(root.get("facts")),
        columns(root.get("metrics")),
        root.get("values").fields(),
        root.get("timeout").text());
  }

  /** A text as the number or truth value that it spells, if it spells one. */
  static Object typed(String text) {
    if (NUMBER.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))) {
      return text.matches("-?\\d+") ? (Object) Long.valueOf(text) : (Object) Double.valueOf(text);
    }
    return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
  }

  /** Whether it can stand for a run of the cell. */
  boolean serves(Cell cell, ExperimentOptions.Rerun rerun) {
    if (status == Status.OK) {
      return rerun != ExperimentOptions.Rerun.ALL
          && values.keySet().containsAll(cell.study().comparison().needed());
    }
    return rerun == ExperimentOptions.Rerun.NONE
        && (status != Status.TIMEOUT || timeout.equals(timeout(cell)));
  }

  private static String timeout(Cell cell) {
    return cell.settings()
        .timeout()
        .map(allowed -> Numerals.exact(allowed.toNanos() / 1e9))
        .orElse("");
  }

  private static String text(
      Cell cell,
      Status status,
      Map<String, Object> facts,
      Map<String, Object> metrics,
      Map<String, Object> values) {
    Map<String, Object> allFacts = new TreeMap<>(facts);
    allFacts.put("threads", cell.settings().threads());
    return new Json()
            .put("formatVersion", Json.FORMAT_VERSION)
            .put("status", status.label())
            .put("timeout", timeout(cell))
            .put("facts", columns(allFacts))
            .put("metrics", columns(metrics))
            .put("values", Values.toJson(values))
            .toLine()
        + "\n";
  }

  /** Keeps texts apart, since a document does not tell the text "1" from the number. */
  private static Json columns(Map<String, Object> columns) {
    Json numbers = new Json();
    Json texts = new Json();
    columns.forEach(
        (name, raw) -> {
          Object value = Values.plain(raw);
          if (value instanceof Number || value instanceof Boolean) {
            numbers.put(name, value);
          } else {
            texts.put(
                name,
                raw instanceof Polynomial<?> || raw instanceof Collection<?>
                    ? raw.toString()
                    : value.toString());
          }
        });
    return new Json().put("numbers", numbers).put("texts", texts);
  }

  private static Map<String, Object> columns(Document node) {
    Map<String, Object> columns = new HashMap<>();
    node.get("numbers")
        .fields()
        .forEach(
            (name, value) -> {
              if (value.isScalar()) {
                columns.put(name, typed(value.text()));
              }
            });
    node.get("texts").fields().forEach((name, value) -> columns.put(name, value.text()));
    return columns;
  }
}
