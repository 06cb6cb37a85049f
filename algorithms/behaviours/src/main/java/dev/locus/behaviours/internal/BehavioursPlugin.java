package dev.locus.behaviours.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.behaviours.internal.check.ModelCheckSolver;
import dev.locus.behaviours.internal.identify.HankelSolver;

/** Registers the solvers of {@code check-model} and {@code identify}. */
public final class BehavioursPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    var solvers = MapBinder.newMapBinder(binder(), SolverId.class, Solver.class);
    solvers
        .addBinding(new SolverId("check-model", "generalised"))
        .toProvider(() -> ModelCheckSolver.GENERALISED);
    solvers
        .addBinding(new SolverId("check-model", "normal-forms"))
        .toProvider(() -> ModelCheckSolver.NORMAL_FORMS);
    solvers.addBinding(new SolverId("identify", "hankel")).toProvider(() -> new HankelSolver());
  }
}
