package dev.locus.formats;

import dev.locus.api.math.Matrix;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.systems.LinearSystem;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.OutputFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Writes reduced models. {@link SystemFiles#readSystem(Path)} reads them back. */
public final class ReductionFiles {
  private ReductionFiles() {}

  /** The result as {@code locus reduce --json} prints it. */
  public static String toJson(Reduction reduction) {
    LinearSystem model = reduction.model();
    Reduction.Search search = reduction.search();
    Reduction.Original original = reduction.original();
    Json json =
        Json.of(reduction)
            .put("time", model.time().toString())
            .put("order", model.states())
            .put("A", model.a().toMatrix())
            .put("B", model.b().toMatrix())
            .put("C", model.c().toMatrix())
            .put("D", model.d().toMatrix());
    if (!reduction.denominator().isEmpty()) {
      json.put("num", reduction.numerator()).put("den", reduction.denominator());
    }
    return json.put("poles", reduction.poles())
        .put("h2Error", reduction.h2Error())
        .put("relativeError", reduction.h2Error() / original.h2Norm())
        .put("errorBound", reduction.errorBound())
        .put("optimality", reduction.optimality().toString())
        .put(
            "criticalPoints",
            search.criticalPoints().stream()
                .map(
                    point -> new Json().put("h2Error", point.h2Error()).put("poles", point.poles()))
                .toList())
        .put("solutionsFound", search.solutionsFound())
        .put("solutionsExpected", search.solutionsExpected())
        .put("bits", search.bits())
        .put(
            "original",
            new Json()
                .put("order", original.states())
                .put("minimalOrder", original.minimalStates())
                .put("h2Norm", original.h2Norm())
                .put("hankelSingularValues", original.hankelSingularValues()))
        .put("backend", reduction.backend())
        .toString();
  }

  /** Saves the result atomically: as a MAT file if the name ends in {@code .mat}, else as JSON. */
  public static void write(Path file, Reduction reduction) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".mat")) {
      SystemFiles.writeMat(
          file,
          reduction.model(),
          Map.of("h2Error", Matrix.ofRows(new double[] {reduction.h2Error()})));
    } else {
      OutputFile.write(file, toJson(reduction));
    }
  }
}
