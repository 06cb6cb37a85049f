package dev.locus.formats;

import dev.locus.api.control.LyapunovProblem;
import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.RiccatiProblem;
import dev.locus.api.control.RiccatiSolution;
import dev.locus.api.control.SylvesterProblem;
import dev.locus.formats.internal.matrices.MatrixSet;
import dev.locus.formats.internal.matrices.Results;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Reads Lyapunov, Sylvester and Riccati equations and writes their solutions. A problem comes from
 * one JSON, YAML or MAT file, or from a CSV, MatrixMarket or MAT file for each named matrix.
 */
public final class EquationFiles {
  private static final List<String> LYAPUNOV = List.of("A", "Q", "E", "c");
  private static final List<String> SYLVESTER = List.of("A", "B", "C");
  private static final List<String> RICCATI = List.of("A", "B", "Q", "R", "S", "E");

  private EquationFiles() {}

  /** Reads A, Q and optionally E, the initial state c and the time. */
  public static LyapunovProblem readLyapunov(Path file) {
    return lyapunov(MatrixSet.read(file, LYAPUNOV));
  }

  public static LyapunovProblem readLyapunov(Map<String, Path> files) {
    return lyapunov(MatrixSet.read(files, LYAPUNOV));
  }

  /** Reads A, B, C and optionally the time. */
  public static SylvesterProblem readSylvester(Path file) {
    return sylvester(MatrixSet.read(file, SYLVESTER));
  }

  public static SylvesterProblem readSylvester(Map<String, Path> files) {
    return sylvester(MatrixSet.read(files, SYLVESTER));
  }

  /** Reads A, B, Q, R and optionally S, E and the time. */
  public static RiccatiProblem readRiccati(Path file) {
    return riccati(MatrixSet.read(file, RICCATI));
  }

  public static RiccatiProblem readRiccati(Map<String, Path> files) {
    return riccati(MatrixSet.read(files, RICCATI));
  }

  public static String toJson(MatrixSolution solution) {
    return Results.of(solution, OptionalInt.empty()).toJson();
  }

  public static String toJson(RiccatiSolution solution) {
    return Results.of(solution).toJson();
  }

  /**
   * Saves as JSON or, by the file's ending, as YAML, MAT or LaTeX, or X alone as CSV or
   * MatrixMarket.
   */
  public static void write(Path file, MatrixSolution solution) {
    Results.of(solution, OptionalInt.empty()).write(file);
  }

  /** Saves in the same formats as {@link #write(Path, MatrixSolution)}. */
  public static void write(Path file, RiccatiSolution solution) {
    Results.of(solution).write(file);
  }

  private static LyapunovProblem lyapunov(MatrixSet set) {
    return set.check(
        () -> {
          LyapunovProblem problem =
              LyapunovProblem.of(set.get("A"), set.get("Q")).withTime(set.time());
          problem = set.find("E").map(problem::withE).orElse(problem);
          return set.has("c") ? problem.withInitialState(set.column("c")) : problem;
        });
  }

  private static SylvesterProblem sylvester(MatrixSet set) {
    return set.check(
        () ->
            SylvesterProblem.of(set.get("A"), set.get("B"), set.get("C", set.get("A").rows()))
                .withTime(set.time()));
  }

  private static RiccatiProblem riccati(MatrixSet set) {
    return set.check(
        () -> {
          int n = set.get("A").rows();
          RiccatiProblem problem =
              RiccatiProblem.of(set.get("A"), set.get("B", n), set.get("Q"), set.get("R"))
                  .withTime(set.time());
          problem = set.find("E").map(problem::withE).orElse(problem);
          return set.has("S") ? problem.withS(set.get("S", n)) : problem;
        });
  }
}
