package dev.locus.reduction.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import java.util.List;

/** Registers the solvers for model reduction and for diagonal-quadratic systems. */
public final class ReductionPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    @SuppressWarnings("rawtypes") // the key under which solvers are looked up
    MapBinder<SolverId, Solver> solvers =
        MapBinder.newMapBinder(binder(), SolverId.class, Solver.class);

    for (Method method : Method.values()) {
      solvers
          .addBinding(new SolverId("reduce", method.toString()))
          .toProvider(() -> new ReductionSolver(method));
    }
    for (Method method : List.of(Method.GLOBAL, Method.MATRIX)) {
      solvers
          .addBinding(new SolverId("diagonal-quadratic", method.toString()))
          .toProvider(() -> new QuadraticSolver(method));
    }
    solvers
        .addBinding(new SolverId("multiplication-matrices", "exact"))
        .toProvider(() -> new MultiplicationSolver());
  }
}
