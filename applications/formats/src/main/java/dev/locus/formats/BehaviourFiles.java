package dev.locus.formats;

import dev.locus.api.behaviours.DifferenceModel;
import dev.locus.api.behaviours.Identification;
import dev.locus.api.behaviours.IdentificationProblem;
import dev.locus.api.behaviours.ModelCheck;
import dev.locus.api.behaviours.ModelCheckProblem;
import dev.locus.api.behaviours.Observation;
import dev.locus.api.math.Monomial;
import dev.locus.formats.internal.OutputFile;
import dev.locus.formats.internal.behaviours.ModelFiles;
import dev.locus.formats.internal.behaviours.ResultWriter;
import java.nio.file.Path;
import java.util.List;

/** Reads difference equations and observations, and writes what was found out about them. */
public final class BehaviourFiles {
  private BehaviourFiles() {}

  /** Reads {@code {variables, equations, observations}} from JSON or YAML. */
  public static ModelCheckProblem readModelCheck(Path file) {
    return readModelCheck(List.of(file), List.of());
  }

  /**
   * Reads the observations of several problem files and tables.
   *
   * @param equations as {@link #parseModel} takes them; if there are none, those of the first
   *     problem file
   */
  public static ModelCheckProblem readModelCheck(List<Path> files, List<String> equations) {
    return new ModelFiles(files).modelCheck(equations);
  }

  /** Reads {@code {variables, observations}} and tables, for equations with shifts of at most 2. */
  public static IdentificationProblem readIdentification(List<Path> files) {
    return new ModelFiles(files).identification();
  }

  /**
   * Reads {@code {variables, observations}} and tables, for equations with at most these shifts.
   */
  public static IdentificationProblem readIdentification(List<Path> files, Monomial stencil) {
    return new ModelFiles(files).identification(stencil);
  }

  /**
   * The model with equations such as {@code w[i+2,j] + 2*w[i+1,j+1] = 0}. Its variables are x1, x2,
   * …, and its components are in alphabetical order.
   */
  public static DifferenceModel parseModel(String... equations) {
    return new ModelFiles(List.of()).model(List.of(equations));
  }

  public static String toJson(ModelCheck result) {
    return ResultWriter.json(result).toString();
  }

  /** The result as JSON, which {@code readModelCheck} takes as a model. */
  public static String toJson(Identification result) {
    return ResultWriter.json(result).toString();
  }

  /**
   * Saves an observation as a table that can be read back: a grid if it fills one from the origin,
   * else a row for each point.
   */
  public static void write(Path file, Observation observation) {
    OutputFile.write(file, out -> ResultWriter.csv(observation, out));
  }
}
