package dev.locus.numeric.internal.homotopy;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.homotopy.TrackingProblem;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;

/** Registers the path tracker. */
public final class HomotopyPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    @SuppressWarnings("rawtypes") // the key under which solvers are looked up
    MapBinder<SolverId, Solver> solvers =
        MapBinder.newMapBinder(binder(), SolverId.class, Solver.class);
    solvers
        .addBinding(new SolverId(TrackingProblem.KIND, PadeTracker.NAME))
        .toProvider(() -> new PadeTracker());
  }
}
