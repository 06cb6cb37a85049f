package dev.locus.formats;

import dev.locus.api.math.Polynomial;
import dev.locus.api.roots.GroebnerBasis;
import dev.locus.api.roots.GroebnerProblem;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.roots.SystemText;
import java.nio.file.Path;

/**
 * Reads polynomial systems from JSON, YAML, msolve's and PHCpack's files, and writes the results.
 */
public final class PolynomialSystemFiles {
  private PolynomialSystemFiles() {}

  /**
   * Reads {@code {variables, equations}}, with an optional {@code characteristic} and {@code
   * order}.
   */
  public static GroebnerProblem readGroebnerProblem(Path file) {
    return SystemText.read(file).groebnerProblem();
  }

  public static String toJson(GroebnerBasis result) {
    return Json.of(result)
        .put("variables", result.variables())
        .put("order", result.order())
        .put("characteristic", result.characteristic())
        .put("basis", result.basis().stream().map(Polynomial::toString).toList())
        .put("proved", result.proved())
        .toString();
  }
}
