package org.example.locus;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.experiment.ProblemKind;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.api.spi.TermOrderFamily;

/** Registers each part under the name by which users choose it. */
public final class ExamplePlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  @SuppressWarnings("rawtypes") // solvers and kinds are bound by their raw types
  protected void configure() {
    Provider<LinearAlgebra> ejml = getProvider(LinearAlgebra.class);
    MapBinder.newMapBinder(binder(), String.class, LinearAlgebra.class)
        .addBinding(RefinedBackend.NAME)
        .toProvider(() -> new RefinedBackend(ejml.get()));

    MapBinder.newMapBinder(binder(), String.class, TermOrderFamily.class)
        .addBinding(InverseLex.NAME)
        .toInstance(InverseLex::of);

    MapBinder<SolverId, Solver> solvers =
        MapBinder.newMapBinder(binder(), SolverId.class, Solver.class);
    solvers.addBinding(StackedSylvester.ID).toInstance(new StackedSylvester());
    solvers.addBinding(PowerIteration.ID).toInstance(new PowerIteration());

    MapBinder.newMapBinder(binder(), String.class, ProblemKind.class)
        .addBinding(PerronProblem.KIND)
        .toInstance(new PerronKind());
  }
}
