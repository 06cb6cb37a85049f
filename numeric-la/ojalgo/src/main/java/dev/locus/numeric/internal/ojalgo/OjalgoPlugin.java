package dev.locus.numeric.internal.ojalgo;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Plugin;

/** Registers the ojAlgo backend. */
public final class OjalgoPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, LinearAlgebra.class)
        .addBinding("ojalgo")
        .toProvider(() -> new OjalgoBackend());
  }
}
