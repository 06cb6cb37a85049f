package dev.locus.cli.internal.behaviours;

import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.ModelCheck;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.behaviours.Window;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.formats.internal.behaviours.ResultWriter;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what each observation shows, for a person. */
final class VerdictSummary {
  private static final int MANY_BROKEN = 4;
  private static final int MAX_CELLS = 12;
  private static final int MAX_VERDICTS = 20;
  private static final int MAX_GRID_SIDE = 12;
  private static final int MAX_TEXT = 400;
  private static final int MAX_NUMBER = 16;

  private final DifferenceModel model;
  private final StringJoiner lines = new StringJoiner("\n");

  private VerdictSummary(DifferenceModel model) {
    this.model = model;
  }

  static String of(ModelCheck result, OptionalDouble tolerance) {
    VerdictSummary summary = new VerdictSummary(result.model());
    List<Verdict> verdicts = result.verdicts();
    if (result.model().components().size() > 1) {
      summary.lines.add("Each value is [" + String.join(", ", result.model().components()) + "].");
    }
    IntStream.range(0, verdicts.size())
        .filter(i -> verdicts.size() <= MAX_VERDICTS || !verdicts.get(i).unfalsified())
        .limit(MAX_VERDICTS)
        .forEach(i -> summary.describe(i + 1, verdicts.get(i), tolerance));
    if (verdicts.size() > MAX_VERDICTS) {
      summary.lines.add(
          verdicts.stream().filter(Verdict::unfalsified).count()
              + " of "
              + verdicts.size()
              + " observations leave the model unfalsified; --json lists all.");
    }
    return summary.lines.toString();
  }

  private void describe(int number, Verdict verdict, OptionalDouble tolerance) {
    lines.add(
        "Observation "
            + number
            + " ("
            + verdict.window()
            + "): "
            + (verdict.unfalsified() ? "unfalsified" : "FALSIFIED"));
    if (verdict.broken() == 0) {
      lines.add("  meets " + Numerals.count(verdict.conditions(), "condition") + " exactly");
    } else if (tolerance.isPresent()) {
      describe(verdict.window(), verdict.distance().orElseThrow(), tolerance.getAsDouble());
    } else {
      lines.add(
          String.format(
              Locale.ROOT,
              "  breaks %,d of %s",
              verdict.broken(),
              Numerals.count(verdict.conditions(), "condition")));
    }
    verdict
        .witness()
        .ifPresent(
            witness -> {
              String sum = witness.consequence().textAtOrigin(model.components());
              lines.add(
                  "  at "
                      + witness.at()
                      + " the equations imply "
                      + (sum.length() > MAX_TEXT
                          ? sum.substring(0, sum.lastIndexOf(']', MAX_TEXT) + 1) + " ..."
                          : sum)
                      + " = 0, but the data gives "
                      + number(witness.residual()));
              if (verdict.broken() > 1 && !witness.suspects().isEmpty()) {
                lines.add("  every broken condition involves " + cells(witness.suspects()));
              }
            });
    if (tolerance.isEmpty()
        && model.characteristic() == 0
        && verdict.broken() > MANY_BROKEN
        && verdict.witness().orElseThrow().suspects().isEmpty()) {
      lines.add("  the test is exact; for measured or rounded data, give --tolerance");
    }
    verdict.extension().ifPresent(this::describe);
  }

  private void describe(Window window, Verdict.Distance distance, double tolerance) {
    lines.add(
        "  distance to the nearest exact trajectory: "
            + (distance.changes().isEmpty() ? "at least " : "")
            + Numerals.rounded(distance.euclidean(), 4)
            + " (tolerance "
            + Numerals.exact(tolerance)
            + "; "
            + Numerals.rounded(
                distance.euclidean()
                    / Math.sqrt((double) window.size() * model.components().size()),
                3)
            + " RMS per value)");
    distance
        .changes()
        .ifPresent(
            changes -> {
              Verdict.Cell cell = ResultWriter.largestChange(window, changes);
              lines.add(
                  "  largest change: "
                      + cells(List.of(cell))
                      + " by "
                      + Numerals.rounded(
                          changes.re(window.indexOf(cell.at().exponents()), cell.component()), 4));
            });
  }

  private void describe(Verdict.Extension extension) {
    Observation values = extension.values();
    Window window = values.window();
    lines.add(
        "  extended to "
            + window
            + (extension.free().isEmpty()
                ? "; the data fixes every value"
                : "; "
                    + Numerals.count(extension.free().size(), "free value")
                    + ", set to 0: "
                    + cells(extension.free())));
    Monomial extent = window.high().dividedBy(window.low());
    int width = extent.exponent(window.dimension() - 1) + 1;
    if (window.dimension() > 2
        || window.size() > MAX_GRID_SIDE * width
        || width > (window.dimension() == 1 ? 3 : 1) * MAX_GRID_SIDE) {
      lines.add("  --json or -o FILE.csv gives the values");
      return;
    }
    for (int k = 0; k < values.components(); k++) {
      int component = k;
      List<String> texts =
          IntStream.range(0, window.size())
              .mapToObj(point -> number(values.value(point, component)))
              .toList();
      int longest = texts.stream().mapToInt(String::length).max().orElseThrow();
      lines.add("  " + model.components().get(k) + ":");
      for (int start = 0; start < texts.size(); start += width) {
        lines.add(
            texts.subList(start, start + width).stream()
                .map(text -> " ".repeat(longest - text.length()) + text)
                .collect(Collectors.joining("  ", "    ", "")));
      }
    }
  }

  private String cells(List<Verdict.Cell> cells) {
    return cells.stream()
        .limit(MAX_CELLS)
        .map(
            cell ->
                model.components().get(cell.component()) + cell.at().toString().replace(" ", ""))
        .collect(Collectors.joining(", ", "", cells.size() > MAX_CELLS ? ", ..." : ""));
  }

  private static String number(Rational value) {
    String exact = value.toString();
    return exact.length() <= MAX_NUMBER
        ? exact
        : "~" + value.toBigDecimal(new MathContext(6)).toString().toLowerCase(Locale.ROOT);
  }
}
