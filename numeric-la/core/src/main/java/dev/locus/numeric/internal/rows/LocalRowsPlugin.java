package dev.locus.numeric.internal.rows;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.RowEngine;

/** Registers the local row engine. */
public final class LocalRowsPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, RowEngine.class)
        .addBinding("local")
        .to(LocalRowEngine.class);
  }
}
