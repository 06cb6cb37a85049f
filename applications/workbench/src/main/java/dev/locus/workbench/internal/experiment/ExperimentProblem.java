package dev.locus.workbench.internal.experiment;

import dev.locus.api.Problem;
import dev.locus.api.Settings;
import dev.locus.api.experiment.ExperimentOptions;
import dev.locus.api.experiment.ExperimentResult;
import java.nio.file.Path;

/**
 * Asks for an experiment to be run.
 *
 * @param file the experiment, in YAML or JSON
 * @param options where its results go
 * @param settings for its cells, taking precedence over the file; their time-out is that of the
 *     whole run
 */
public record ExperimentProblem(Path file, ExperimentOptions options, Settings settings)
    implements Problem<ExperimentResult> {
  @Override
  public String kind() {
    return "experiment";
  }

  @Override
  public String defaultMethod() {
    return "grid";
  }

  @Override
  public Class<ExperimentResult> resultType() {
    return ExperimentResult.class;
  }
}
