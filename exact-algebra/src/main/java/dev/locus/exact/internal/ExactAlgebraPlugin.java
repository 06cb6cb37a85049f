package dev.locus.exact.internal;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.TermOrderFamily;
import dev.locus.exact.internal.order.StandardOrders;

/** Registers the term orders. */
public final class ExactAlgebraPlugin extends AbstractModule implements Plugin {
  @Override
  public int apiVersion() {
    return API_VERSION;
  }

  @Override
  protected void configure() {
    MapBinder<String, TermOrderFamily> orders =
        MapBinder.newMapBinder(binder(), String.class, TermOrderFamily.class);
    for (StandardOrders family : StandardOrders.values()) {
      orders.addBinding(family.familyName()).toInstance(family);
    }
  }
}
