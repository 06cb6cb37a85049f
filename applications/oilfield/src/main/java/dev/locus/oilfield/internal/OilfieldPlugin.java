package dev.locus.oilfield.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.oilfield.internal.allocation.Allocator;
import dev.locus.oilfield.internal.production.ProductionSolver;
import dev.locus.oilfield.internal.seismic.ForwardModeller;
import dev.locus.oilfield.internal.seismic.SeismicImaging;
import dev.locus.oilfield.internal.surface.SurfaceSolver;

/** Registers the oil-field solvers. */
public final class OilfieldPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    register("seismic", SeismicImaging.METHOD, new SeismicImaging());
    register("gather", ForwardModeller.METHOD, new ForwardModeller());
    register("allocate", Allocator.METHOD, new Allocator());
    for (ProductionSolver solver : ProductionSolver.values()) {
      register("production", solver.method(), solver);
    }
    for (SurfaceSolver solver : SurfaceSolver.values()) {
      register("surface", solver.method(), solver);
    }
  }

  private void register(String kind, String method, Solver<?, ?> solver) {
    MapBinder.newMapBinder(binder(), SolverId.class, Solver.class)
        .addBinding(new SolverId(kind, method))
        .toInstance(solver);
  }
}
