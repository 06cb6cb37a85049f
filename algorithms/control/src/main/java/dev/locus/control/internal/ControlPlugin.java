package dev.locus.control.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.control.internal.exact.ExactAnalysis;
import dev.locus.control.internal.exact.ExactEquations;
import dev.locus.control.internal.exact.ExactMethod;
import dev.locus.control.internal.exact.Kleinman;
import dev.locus.control.internal.floating.Gramians;
import dev.locus.control.internal.floating.SchurAnalysis;
import dev.locus.control.internal.floating.SchurLyapunov;
import dev.locus.control.internal.floating.SchurRiccati;
import dev.locus.control.internal.floating.SchurSylvester;

/**
 * Registers the solvers of {@code lyapunov}, {@code sylvester}, {@code riccati}, {@code gramians}
 * and {@code analyze}.
 */
public final class ControlPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    @SuppressWarnings("rawtypes") // the key under which solvers are looked up
    MapBinder<SolverId, Solver> solvers =
        MapBinder.newMapBinder(binder(), SolverId.class, Solver.class);
    for (ExactMethod method : ExactMethod.values()) {
      solvers
          .addBinding(new SolverId("lyapunov", method.toString()))
          .toProvider(() -> new ExactEquations(method).lyapunov());
      solvers
          .addBinding(new SolverId("sylvester", method.toString()))
          .toProvider(() -> new ExactEquations(method).sylvester());
    }
    solvers.addBinding(new SolverId("riccati", "kleinman")).toProvider(() -> new Kleinman());
    solvers.addBinding(new SolverId("analyze", "exact")).toProvider(() -> new ExactAnalysis());
    solvers.addBinding(new SolverId("lyapunov", "schur")).toProvider(() -> new SchurLyapunov());
    solvers.addBinding(new SolverId("sylvester", "schur")).toProvider(() -> new SchurSylvester());
    solvers.addBinding(new SolverId("riccati", "schur")).toProvider(() -> new SchurRiccati());
    solvers.addBinding(new SolverId("gramians", "hammarling")).toProvider(() -> new Gramians());
    solvers.addBinding(new SolverId("analyze", "schur")).toProvider(() -> new SchurAnalysis());
  }
}
