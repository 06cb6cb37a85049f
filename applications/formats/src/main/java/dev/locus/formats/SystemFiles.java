package dev.locus.formats;

import dev.locus.api.BadInputException;
import dev.locus.api.control.Analysis;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.formats.internal.matrices.MatFiles;
import dev.locus.formats.internal.matrices.MatrixSet;
import dev.locus.formats.internal.matrices.Results;
import dev.locus.formats.internal.matrices.SystemReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads and writes linear systems. */
public final class SystemFiles {
  private SystemFiles() {}

  /**
   * Reads a JSON, YAML or MAT file that holds {@code num, den}, or {@code A, B, C} with optional
   * {@code D, E}, or the {@code M, D, K, B, C} of M x″ + D x′ + K x = B u. A saved result with
   * these keys will do.
   *
   * @throws BadInputException if it holds no such system
   */
  public static LinearSystem readSystem(Path file) {
    return SystemReader.read(MatrixSet.read(file, SystemReader.NAMES));
  }

  /** Reads each named matrix from a CSV, MatrixMarket or MAT file of its own. */
  public static LinearSystem readSystem(Map<String, Path> files) {
    return SystemReader.read(MatrixSet.read(files, SystemReader.NAMES));
  }

  public static String toJson(Analysis analysis) {
    return Results.of(analysis, OptionalInt.empty(), false).toJson();
  }

  /**
   * Saves an analysis with its Gramians as JSON or, by the file's ending, as YAML, MAT or LaTeX.
   */
  public static void write(Path file, Analysis analysis) {
    Results.of(analysis, OptionalInt.empty(), true).write(file);
  }

  /**
   * Saves A, B, C, D, any E, and the sample time Ts (0, or −1 for discrete time) as a MAT file of
   * level 5, followed by further named matrices.
   */
  public static void writeMat(Path file, LinearSystem system, Map<String, Matrix> others) {
    Map<String, Object> variables = new LinkedHashMap<>();
    List<MatrixValue> matrices = system.matrices();
    for (int k = 0; k < matrices.size(); k++) {
      variables.put(
          SystemReader.NAMES.get(k), Shapes.floating(SystemReader.NAMES.get(k), matrices.get(k)));
    }
    variables.put("Ts", system.time() == Time.DISCRETE ? -1 : 0);
    variables.putAll(others);
    MatFiles.write(file, variables);
  }
}
