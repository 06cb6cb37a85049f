package dev.locus.formats;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Polynomial;
import dev.locus.api.recovery.Diagonalization;
import dev.locus.api.recovery.DiagonalizationProblem;
import dev.locus.api.recovery.Recovery;
import dev.locus.api.recovery.RecoveryProblem;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.roots.PrebasisReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads families of matrices and approximate border bases, and writes the results on them. */
public final class RecoveryFiles {
  private RecoveryFiles() {}

  /** Reads {@code {matrices}}. */
  public static DiagonalizationProblem readDiagonalization(Path file) {
    Document matrices = Document.read(file).allowKeys("matrices").get("matrices");
    List<Matrix> all = matrices.list(RecoveryFiles::matrix);
    return matrices.check(() -> DiagonalizationProblem.of(all));
  }

  /**
   * Reads {@code {variables, orderIdeal, polynomials}} with optional {@code weights} and {@code
   * starts}, or a result saved by {@code relations} or {@code recover}.
   */
  public static RecoveryProblem readRecovery(Path file) {
    return PrebasisReader.read(Document.read(file));
  }

  public static String toJson(Diagonalization result) {
    boolean real = !result.transform().isComplex();
    return Json.of(result)
        .put("backend", result.backend())
        .put("converged", result.converged())
        .put("offDiagonal", result.offDiagonal())
        .put("condition", result.condition())
        .put(
            "diagonals",
            result.diagonals().stream().map(diagonal -> numbers(diagonal, real)).toList())
        .put("transform", result.transform())
        .put("history", result.history())
        .toString();
  }

  public static String toJson(Recovery result) {
    return Json.of(result)
        .put("backend", result.backend())
        .put("variables", result.variables())
        .put("orderIdeal", result.orderIdeal())
        .put("distance", result.distance())
        .put("commutator", result.commutator())
        .put(
            "points",
            result.points().stream()
                .map(point -> numbers(point, point.stream().allMatch(z -> z.im() == 0)))
                .toList())
        .put("exactPoints", Optional.of(result.exactPoints()).filter(points -> !points.isEmpty()))
        .put("basis", result.basis().stream().map(Polynomial::toString).toList())
        .toString();
  }

  private static List<?> numbers(List<Complex> values, boolean real) {
    return real ? values.stream().map(Complex::re).toList() : values;
  }

  private static Matrix matrix(Document document) {
    List<List<Complex>> rows = document.list(row -> row.list(Document::complex));
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).size() != rows.size()) {
        throw document
            .list()
            .get(i)
            .error(
                "the matrix must be square, but it has "
                    + Numerals.count(rows.size(), "row")
                    + " and this one has length "
                    + rows.get(i).size());
      }
    }
    return Matrix.complex(rows.size(), rows.size(), (i, j) -> rows.get(i).get(j));
  }
}
