package dev.locus.numeric.internal.openblas;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Plugin;

/** Registers the OpenBLAS backend. */
public final class OpenBlasPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, LinearAlgebra.class)
        .addBinding("openblas")
        .toProvider(() -> new OpenBlasBackend());
  }
}
