package dev.locus.cli.internal.control;

import dev.locus.api.control.Analysis;
import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.RiccatiSolution;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.formats.internal.matrices.NumberStyle;
import dev.locus.formats.internal.matrices.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The results, for a person. */
final class Summaries {
  private static final int LISTED = 8;
  private static final int DIGITS = 6;

  private Summaries() {}

  static String of(MatrixSolution solution, NumberStyle style) {
    List<String> lines = new ArrayList<>();
    lines.add(
        solution.equation()
            + (solution.exact()
                ? ", solved exactly (method " + solution.method() + ") and checked by substitution"
                : floating(
                    solution.method(),
                    solution.backend().orElseThrow(),
                    solution.residual(),
                    solution.condition())));
    lines.add(MatrixDisplay.of("X", solution.x(), style));
    solution.cost().ifPresent(cost -> lines.add(MatrixDisplay.scalar("Cost", cost, style)));
    if (!solution.validIf().isEmpty()) {
      lines.add(
          "Valid if "
              + solution.validIf().stream()
                  .map(factor -> MatrixDisplay.shortened(factor.toString()) + " != 0")
                  .collect(Collectors.joining(", ")));
    }
    return String.join("\n", lines);
  }

  static String of(RiccatiSolution solution) {
    NumberStyle style = Results.style(solution);
    return String.join(
        "\n",
        solution.equation()
            + solution
                .accuracy()
                .map(
                    accuracy ->
                        ", solved to "
                            + Numerals.count(accuracy.digits(), "digit")
                            + " in "
                            + Numerals.count(accuracy.steps(), "step")
                            + " (method "
                            + solution.method()
                            + ")\nProved: no entry of X is further than "
                            + accuracy.errorBound().toString().replace('E', 'e')
                            + " from the stabilising solution")
                .orElseGet(
                    () ->
                        floating(
                            solution.method(),
                            solution.backend(),
                            solution.residual(),
                            solution.condition())),
        MatrixDisplay.of("X", solution.x(), style),
        MatrixDisplay.of("K", solution.gain(), style),
        "Poles with u = -Kx: " + poles(solution.poles()));
  }

  static String of(LinearSystem system, Analysis analysis, NumberStyle style, boolean gramians) {
    List<String> lines = new ArrayList<>(List.of("System: " + system));
    String verdict =
        analysis.stable().map(stable -> stable ? "yes" : "no").orElse("depends on the parameters");
    lines.add(
        "Stable: "
            + verdict
            + analysis
                .proof()
                .map(
                    proof ->
                        "; " + (analysis.stable().isPresent() ? "proved: " : "") + proof.reason())
                .orElse(", judged in floating point; --method exact proves it"));
    analysis
        .proof()
        .ifPresent(
            proof ->
                proof
                    .stableIf()
                    .forEach(
                        condition ->
                            lines.add(
                                "  " + MatrixDisplay.shortened(condition.toString()) + " > 0")));
    if (!analysis.poles().isEmpty()) {
      lines.add("Poles: " + poles(analysis.poles()));
    }
    if (system.inputs() > 0) {
      analysis
          .h2Norm()
          .ifPresent(
              norm ->
                  lines.add(
                      "H2 norm: "
                          + (Double.isFinite(norm) ? Numerals.rounded(norm, 10) : "infinite")));
      analysis.l2Norm().ifPresent(norm -> lines.add("L2 norm: " + Numerals.rounded(norm, 10)));
      boolean direct = analysis.h2Norm().orElse(0) == Double.POSITIVE_INFINITY;
      analysis
          .proof()
          .flatMap(Analysis.Proof::h2Squared)
          .ifPresent(
              square ->
                  lines.add(
                      MatrixDisplay.scalar(
                          "Squared H2 norm" + (direct ? " without D" : ""),
                          MatrixValue.ofFunctions(1, 1, (i, j) -> square),
                          style)));
      if (!analysis.hankelSingularValues().isEmpty()) {
        lines.add(
            "Hankel singular values: "
                + list(
                    analysis.hankelSingularValues().stream()
                        .map(value -> Numerals.rounded(value, DIGITS))
                        .toList()));
      }
    }
    analysis
        .gramians()
        .filter(found -> gramians)
        .ifPresent(
            found ->
                lines.addAll(
                    List.of(
                        MatrixDisplay.of("Controllability Gramian", found.controllability(), style),
                        MatrixDisplay.of("Observability Gramian", found.observability(), style))));
    return String.join("\n", lines);
  }

  private static String floating(
      String method, String backend, double residual, OptionalDouble condition) {
    return ", solved in floating point (method "
        + method
        + ", backend "
        + backend
        + ")\nRelative residual "
        + Numerals.rounded(residual, 2)
        + (condition.isPresent()
            ? ", condition number about " + Numerals.rounded(condition.getAsDouble(), 2)
            : "");
  }

  private static String poles(List<Complex> poles) {
    return list(poles.stream().map(pole -> pole.toString(DIGITS)).toList());
  }

  private static String list(List<String> items) {
    return items.size() <= LISTED
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, LISTED - 2))
            + " and "
            + (items.size() - LISTED + 2)
            + " more";
  }
}
