package dev.locus.numeric.internal.homotopy;

import com.google.inject.AbstractModule;
import com.google.inject.TypeLiteral;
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
    MapBinder.newMapBinder(
            binder(), TypeLiteral.get(SolverId.class), new TypeLiteral<Solver<?, ?>>() {})
        .addBinding(new SolverId(TrackingProblem.KIND, PadeTracker.NAME))
        .toProvider(() -> new PadeTracker());
  }
}
