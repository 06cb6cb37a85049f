package dev.locus.workbench.internal.experiment;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.experiment.ExperimentResult;
import dev.locus.api.experiment.InputGenerator;
import dev.locus.api.experiment.ProblemKind;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.workbench.internal.Run;
import dev.locus.workbench.internal.experiment.generators.BuiltInGenerator;
import dev.locus.workbench.internal.experiment.kinds.BuiltInKind;
import java.util.Locale;

/** Registers the solver of experiments, and the kinds and generators that come with Locus. */
public final class ExperimentPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  @SuppressWarnings("rawtypes") // solvers and kinds are bound by their raw types
  protected void configure() {
    MapBinder.newMapBinder(binder(), SolverId.class, Solver.class)
        .addBinding(new SolverId("experiment", "grid"))
        .toInstance(
            (Solver<ExperimentProblem, ExperimentResult>)
                (problem, context) ->
                    Experiments.run(
                        problem, ((Run) context).registry(), ((Run) context).configuration()));
    MapBinder<String, ProblemKind> kinds =
        MapBinder.newMapBinder(binder(), String.class, ProblemKind.class);
    for (BuiltInKind kind : BuiltInKind.values()) {
      kinds.addBinding(label(kind)).toProvider(kind);
    }
    MapBinder<String, InputGenerator> generators =
        MapBinder.newMapBinder(binder(), String.class, InputGenerator.class);
    for (BuiltInGenerator generator : BuiltInGenerator.values()) {
      generators.addBinding(label(generator)).toInstance(generator);
    }
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
