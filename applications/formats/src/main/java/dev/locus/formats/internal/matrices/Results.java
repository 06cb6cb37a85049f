package dev.locus.formats.internal.matrices;

import dev.locus.api.control.Analysis;
import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.RiccatiSolution;
import dev.locus.api.systems.MatrixValue;
import dev.locus.formats.internal.Json;
import java.util.OptionalInt;

/** Lists the keys of each result of a matrix equation or an analysis. */
public final class Results {
  private Results() {}

  /** With digits, exact numbers are rounded to decimals, and are no longer called exact. */
  public static ResultFile of(MatrixSolution solution, OptionalInt digits) {
    boolean rounded = digits.isPresent() && solution.x().kind() == MatrixValue.Kind.EXACT;
    Json keys =
        Json.of(solution)
            .put("equation", solution.equation())
            .put("exact", solution.exact() && !rounded);
    if (rounded) {
      keys.put("digits", digits.getAsInt());
    }
    keys.put("residual", solution.residual())
        .put("condition", solution.condition())
        .put("backend", solution.backend());
    if (!solution.validIf().isEmpty()) {
      keys.put("validIf", solution.validIf().stream().map(factor -> factor + " != 0").toList());
    }
    return new ResultFile(
        keys.put("cost", solution.cost().map(ResultFile.Scalar::new)).put("X", solution.x()),
        new NumberStyle(digits, false));
  }

  public static ResultFile of(RiccatiSolution solution) {
    Json keys =
        Json.of(solution)
            .put("equation", solution.equation())
            .put("stabilising", solution.stabilising())
            .put("residual", solution.residual())
            .put("condition", solution.condition());
    solution
        .accuracy()
        .ifPresent(
            accuracy ->
                keys.put("digits", accuracy.digits())
                    .put("errorBound", accuracy.errorBound().toString())
                    .put("steps", accuracy.steps()));
    keys.put("backend", solution.backend())
        .put("poles", solution.poles())
        .put("X", solution.x())
        .put("gain", solution.gain());
    return new ResultFile(keys, style(solution));
  }

  /** Gramians in floating point are listed only if asked for. */
  public static ResultFile of(Analysis analysis, OptionalInt digits, boolean allGramians) {
    Json keys =
        Json.of(analysis)
            .put("stable", analysis.stable().<Object>map(stable -> stable).orElse(Double.NaN))
            .put("exact", analysis.proof().isPresent())
            .put("poles", analysis.poles())
            .put("h2Norm", analysis.h2Norm().orElse(Double.NaN))
            .put("l2Norm", analysis.l2Norm())
            .put("hankelSingularValues", analysis.hankelSingularValues())
            .put("residual", analysis.residual())
            .put("backend", analysis.backend());
    analysis
        .proof()
        .ifPresent(
            proof -> {
              digits.ifPresent(count -> keys.put("digits", count));
              keys.put("reason", proof.reason());
              if (!proof.stableIf().isEmpty()) {
                keys.put(
                    "stableIf",
                    proof.stableIf().stream().map(function -> function + " > 0").toList());
              }
              boolean direct = analysis.h2Norm().orElse(0) == Double.POSITIVE_INFINITY;
              keys.put(
                      direct ? "h2SquaredWithoutD" : "h2Squared",
                      proof
                          .h2Squared()
                          .map(
                              square ->
                                  new ResultFile.Scalar(
                                      MatrixValue.ofFunctions(1, 1, (i, j) -> square))))
                  .put("certificate", proof.certificate());
            });
    analysis
        .gramians()
        .filter(gramians -> allGramians || analysis.proof().isPresent())
        .ifPresent(
            gramians ->
                keys.put("controllabilityGramian", gramians.controllability())
                    .put("observabilityGramian", gramians.observability()));
    return new ResultFile(keys, new NumberStyle(digits, false));
  }

  /** Decimals that stand for irrational numbers keep their final zeros, which are significant. */
  public static NumberStyle style(RiccatiSolution solution) {
    return new NumberStyle(
        solution.accuracy().stream().mapToInt(RiccatiSolution.Accuracy::digits).findFirst(),
        solution.residual() > 0);
  }
}
