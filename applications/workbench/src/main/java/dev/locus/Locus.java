package dev.locus;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.Settings;
import dev.locus.api.experiment.ExperimentOptions;
import dev.locus.api.experiment.ExperimentResult;
import dev.locus.api.fit.Fit;
import dev.locus.api.fit.FitOptions;
import dev.locus.api.fit.FitProblem;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.relations.Relations;
import dev.locus.api.table.Table;
import dev.locus.workbench.internal.Configuration;
import dev.locus.workbench.internal.Registry;
import dev.locus.workbench.internal.Run;
import dev.locus.workbench.internal.experiment.ExperimentProblem;
import java.nio.file.Path;

/**
 * Solves problems with the plugins that it has found. An instance is immutable and serves many
 * threads; creating one takes a moment, so keep it.
 */
public final class Locus {
  private final Registry registry;
  private final Configuration configuration;

  private Locus(Registry registry, Configuration configuration) {
    this.registry = registry;
    this.configuration = configuration;
  }

  /** Locus with the plugins on the class path and no configuration. */
  public static Locus withDefaults() {
    return new Locus(Registry.ofClassPath(), Configuration.NONE);
  }

  /**
   * This Locus with the plugins in a directory's jars as well.
   *
   * @throws BadInputException if a jar is broken, incompatible or takes a name that is in use
   */
  public Locus withPlugins(Path directory) {
    return new Locus(registry.with(directory), configuration);
  }

  /**
   * This Locus with the settings of a JSON or YAML file. Add plugins first, if it names any.
   *
   * @throws BadInputException if the file has an unknown key or name
   */
  public Locus withConfiguration(Path file) {
    return new Locus(registry, Configuration.read(file, registry));
  }

  /** Everything that can be chosen by name. */
  public Plugins plugins() {
    return registry.list();
  }

  /**
   * Answers a problem as configured.
   *
   * @throws BadInputException if the problem or a setting cannot be used
   * @throws NoAnswerException if no answer is reached
   */
  public <R extends Result> R solve(Problem<R> problem) {
    return solve(problem, Settings.defaults());
  }

  /** Answers a problem with settings that take precedence over the configuration. */
  public <R extends Result> R solve(Problem<R> problem, Settings settings) {
    return Run.solve(problem, settings, registry, configuration);
  }

  /** The polynomial relations among a table's columns. */
  public Relations relations(Table table, RelationOptions options) {
    return solve(new RelationProblem(table, options));
  }

  /** A polynomial model of one column in terms of the others. */
  public Fit fit(Table table, String target, FitOptions options) {
    return solve(new FitProblem(table, target, options));
  }

  /**
   * Runs the experiment in a YAML or JSON file, or resumes it. The settings beat those in the file.
   */
  public ExperimentResult experiment(Path file, ExperimentOptions options, Settings settings) {
    return solve(new ExperimentProblem(file, options, settings));
  }

  /** The settings that would be in force for a kind of problem, given these explicit ones. */
  public Settings settings(String kind, Settings explicit) {
    return explicit.orElse(configuration.settings(kind));
  }
}
