package dev.locus.numeric.internal.ejml;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Plugin;

/** Registers the EJML backend. */
public final class EjmlPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, LinearAlgebra.class)
        .addBinding("ejml")
        .toProvider(() -> new EjmlBackend());
  }
}
