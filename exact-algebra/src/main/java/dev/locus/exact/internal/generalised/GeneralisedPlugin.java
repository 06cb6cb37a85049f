package dev.locus.exact.internal.generalised;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.api.spi.TermOrderFamily;

/** Registers the generalised term orders and the solver for their Gröbner bases. */
public final class GeneralisedPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    MapBinder<String, TermOrderFamily> orders =
        MapBinder.newMapBinder(binder(), String.class, TermOrderFamily.class);
    for (GeneralisedOrders family : GeneralisedOrders.values()) {
      orders.addBinding(family.familyName()).toInstance(family);
    }
    MapBinder.newMapBinder(binder(), SolverId.class, Solver.class)
        .addBinding(new SolverId("groebner", GeneralisedSolver.METHOD))
        .toProvider(GeneralisedSolver::new);
  }
}
