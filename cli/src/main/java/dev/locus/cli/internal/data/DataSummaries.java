package dev.locus.cli.internal.data;

import static java.util.stream.Collectors.joining;

import dev.locus.api.fit.Fit;
import dev.locus.api.fit.Predictions;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Terms;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Law;
import dev.locus.api.relations.Relation;
import dev.locus.api.relations.Relations;
import dev.locus.api.table.ColumnSummary;
import dev.locus.workbench.internal.report.DataReports;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Relations, fits and predictions, in a few lines for a person. */
final class DataSummaries {
  private static final int MAX_LINES = 20;
  private static final int EXACT_DIGITS = 12;
  private static final int MAX_TERMS = 12;
  private static final double UNUSUAL_SCORE = 5;

  private DataSummaries() {}

  static String of(Relations found) {
    StringBuilder text =
        new StringBuilder(
            Numerals.count(found.rows(), "row")
                + " of "
                + String.join(", ", found.variables())
                + "\n\n");
    if (found.automatic()) {
      text.append(
              found.laws().isEmpty()
                  ? "No law found.\n"
                  : found.laws().stream().map(law -> of(law, found.columns())).collect(joining()))
          .append('\n');
    }
    int size = Math.max(found.orderIdeal().size(), found.complement().size());
    text.append(
        found.method()
            + (found.method().equals("bm")
                ? ", exact"
                : ", eps "
                    + Numerals.exact(found.eps())
                    + ", scale "
                    + found.scaling().name().toLowerCase(Locale.ROOT))
            + ": "
            + Numerals.count(size, "order-ideal term")
            + ", "
            + Numerals.count(found.relations().size(), "relation"));
    found.delta().ifPresent(delta -> text.append(", delta " + Numerals.rounded(delta, 4)));
    if (found.automatic() && (!found.laws().isEmpty() || found.relations().size() > MAX_LINES)) {
      return text.append(" (--json lists them)").toString();
    }
    Stream<String> terms =
        found.complement().isEmpty()
            ? found.orderIdeal().stream().map(term -> term.text(found.variables()))
            : found.complement().stream().map(f -> brief(f, 3));
    text.append(
        "\n\nOrder ideal: "
            + terms.limit(MAX_LINES).collect(joining(", "))
            + (size > MAX_LINES ? ", ...\n" : "\n"));
    for (Relation relation : found.relations().stream().limit(MAX_LINES).toList()) {
      Optional<String> exact =
          relation.exact().map(Polynomial::toString).filter(whole -> whole.length() <= 200);
      text.append(
          "  "
              + exact.orElseGet(
                  () ->
                      (relation.exact().isPresent() ? "about " : "")
                          + brief(relation.polynomial(), MAX_TERMS))
              + " = 0"
              + (relation.exact().isPresent()
                  ? ""
                  : "   residual " + Numerals.rounded(relation.residual(), 3))
              + (relation.forced() ? ", forced\n" : "\n"));
    }
    return text + more(found.relations().size());
  }

  static String of(Fit fit) {
    StringBuilder text =
        new StringBuilder(
            fit.model().target() + " = " + brief(fit.model().polynomial(), MAX_TERMS) + "\n\n");
    text.append(
        "RMSE on "
            + Numerals.count(fit.trainRows(), "training row")
            + (fit.holdoutRows() > 0
                ? " and " + Numerals.count(fit.holdoutRows(), "held-out row")
                : "")
            + ":\n");
    Stream.concat(
            Stream.of(
                List.of(
                    "", "terms", "training", "validation", fit.holdoutRows() > 0 ? "holdout" : "")),
            DataReports.comparison(fit).stream())
        .forEach(
            row ->
                text.append(String.format("  %-18s%6s%12s%12s%12s", row.toArray()).stripTrailing())
                    .append('\n'));
    return text.toString();
  }

  static String of(Predictions result, boolean scores) {
    Matrix values = result.values();
    Set<Integer> outside = new HashSet<>(result.outsideRange());
    Stream<Integer> rows = IntStream.range(0, values.rows()).boxed();
    List<Integer> shown =
        scores
            ? rows.filter(i -> values.re(i, 0) > UNUSUAL_SCORE)
                .sorted(Comparator.comparingDouble(i -> -values.re(i, 0)))
                .toList()
            : rows.toList();
    StringBuilder text =
        new StringBuilder(
            scores
                ? shown.size()
                    + " of "
                    + Numerals.count(values.rows(), "row")
                    + " are more than "
                    + (int) UNUSUAL_SCORE
                    + " typical errors off"
                : result.name() + " for " + Numerals.count(values.rows(), "row"));
    result.rmse().ifPresent(rmse -> text.append(", RMSE " + Numerals.rounded(rmse, 4)));
    shown.stream()
        .limit(MAX_LINES)
        .forEach(
            i ->
                text.append(
                    "\n  row "
                        + (i + 1)
                        + ": "
                        + (Double.isNaN(values.re(i, 0))
                            ? "left out"
                            : values.get(i, 0).toString(6))
                        + (outside.contains(i) ? "   outside the training range" : "")));
    return text + "\n" + more(shown.size());
  }

  private static String of(Law law, List<ColumnSummary> columns) {
    int digits = digits(law, columns);
    String redundant =
        law.redundant().isEmpty() ? "" : "; redundant: " + String.join(" or ", law.redundant());
    String evidence =
        switch (law.kind()) {
          case CONSTANT -> "a constant column";
          case DUPLICATE, RELATION ->
              (law.kind() == Law.Kind.DUPLICATE ? "a duplicated column; " : "")
                  + "typical error "
                  + Numerals.rounded(100 * law.typicalError(), 2)
                  + "% of the spread";
        };
    return "  "
        + law.polynomial().map(c -> c.toString(digits))
        + " = 0\n      "
        + evidence
        + redundant
        + "\n"
        + law.suggestion()
            .map(round -> "      suggestion: " + round.map(c -> c.toString(digits)) + " = 0\n")
            .orElse("");
  }

  /** Six digits, and more where the terms are far larger than their change across the data. */
  private static int digits(Law law, List<ColumnSummary> columns) {
    double size = Terms.magnitude(law.polynomial(), columns);
    // An exact law shows all the digits that are not rounding.
    return law.rms() > 0
        ? (int) Math.max(6, Math.min(17, 4 + Math.log10(size * law.typicalError() / law.rms())))
        : EXACT_DIGITS;
  }

  /** The first terms, rounded. */
  private static String brief(Polynomial<Complex> polynomial, int limit) {
    int size = polynomial.terms().size();
    Polynomial<Complex> head =
        size <= limit
            ? polynomial
            : new Polynomial<>(polynomial.variables(), polynomial.terms().subList(0, limit / 2));
    return head.map(c -> c.toString(6)) + (size <= limit ? "" : " + ... (" + size + " terms)");
  }

  private static String more(int lines) {
    return lines > MAX_LINES
        ? "  and " + (lines - MAX_LINES) + " more; --json or -o FILE gives all"
        : "";
  }
}
