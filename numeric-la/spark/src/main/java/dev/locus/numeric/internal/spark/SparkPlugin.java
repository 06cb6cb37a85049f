package dev.locus.numeric.internal.spark;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.RowEngine;

/** Registers the row engine for Spark's tables. It loads no class of Spark until it gets one. */
public final class SparkPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    MapBinder.newMapBinder(binder(), String.class, RowEngine.class)
        .addBinding("spark")
        .toProvider(() -> new SparkRowEngine());
  }
}
