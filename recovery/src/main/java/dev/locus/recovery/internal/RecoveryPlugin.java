package dev.locus.recovery.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.recovery.internal.diagonal.DiagonalizationSolver;
import dev.locus.recovery.internal.groebner.GroebnerSolver;
import dev.locus.recovery.internal.rational.RecoverySolver;
import dev.locus.recovery.internal.roots.RootSolver;

/** Registers the solvers for Gröbner bases, roots, diagonalisation and recovery. */
public final class RecoveryPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    register("groebner", GroebnerSolver.values());
    register("solve", RootSolver.values());
    register("diagonalize", DiagonalizationSolver.values());
    register("recover", RecoverySolver.values());
  }

  /** Each constant is the method of its name: {@code SHEAR_ROTATION} is {@code shear-rotation}. */
  private <S extends Enum<S> & Solver<?, ?>> void register(String kind, S[] methods) {
    for (S method : methods) {
      MapBinder.newMapBinder(binder(), SolverId.class, Solver.class)
          .addBinding(new SolverId(kind, MethodNames.of(method)))
          .toInstance(method);
    }
  }
}
