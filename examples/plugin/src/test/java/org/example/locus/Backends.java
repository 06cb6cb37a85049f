package org.example.locus;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Plugin;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/** Finds the backend that the tests build on. */
final class Backends {
  static final LinearAlgebra EJML = find("ejml");

  private Backends() {}

  private static LinearAlgebra find(String name) {
    List<Module> others =
        ServiceLoader.load(Plugin.class).stream()
            .filter(plugin -> plugin.type() != ExamplePlugin.class)
            .map(plugin -> (Module) plugin.get())
            .toList();
    return Guice.createInjector(others)
        .getInstance(new Key<Map<String, Provider<LinearAlgebra>>>() {})
        .get(name)
        .get();
  }
}
