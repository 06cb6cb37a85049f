package dev.locus.workbench.internal;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.locus.Plugins;
import dev.locus.api.BadInputException;
import dev.locus.api.Settings;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.OrderName;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.RowEngine;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.api.spi.TermOrderFamily;
import dev.locus.api.table.Table;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Everything that plugins offer. Each plugin has an injector of its own, so a fault names its jar.
 */
public final class Registry {
  /** The backend name that leaves the choice to Locus. */
  static final String AUTO = "auto";

  static {
    // Generated classes cost start-up time, and make newer JDKs print a warning.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
  }

  private final Catalogue<LinearAlgebra> backends;
  private final Catalogue<TermOrderFamily> termOrders;
  private final Catalogue<?> solvers;
  private final Catalogue<RowEngine> rowEngines;

  private Registry(
      Catalogue<LinearAlgebra> backends,
      Catalogue<TermOrderFamily> termOrders,
      Catalogue<?> solvers,
      Catalogue<RowEngine> rowEngines) {
    this.backends = backends;
    this.termOrders = termOrders;
    this.solvers = solvers;
    this.rowEngines = rowEngines;
  }

  /** The plugins on the class path. */
  public static Registry ofClassPath() {
    Registry registry =
        new Registry(
            new Catalogue<>("backend", String.class, LinearAlgebra.class),
            new Catalogue<>("term order", String.class, TermOrderFamily.class),
            new Catalogue<>("solver", SolverId.class, Solver.class),
            new Catalogue<>("row engine", String.class, RowEngine.class));
    try {
      for (Plugin plugin : ServiceLoader.load(Plugin.class, Plugin.class.getClassLoader())) {
        registry = registry.with(plugin);
      }
    } catch (ServiceConfigurationError e) {
      throw new BadInputException("a plugin on the class path does not load: " + e.getMessage(), e);
    }
    return registry;
  }

  /** This registry with the plugins in a directory's jars. */
  public Registry with(Path directory) {
    Registry registry = this;
    for (Plugin plugin : PluginJars.load(directory)) {
      registry = registry.with(plugin);
    }
    return registry;
  }

  /** This registry with one more plugin. */
  Registry with(Plugin plugin) {
    Origin origin = Origin.of(plugin.getClass());
    if (plugin.apiVersion() != Plugin.API_VERSION) {
      throw origin.error(
          "built for API version "
              + plugin.apiVersion()
              + ", but this Locus has version "
              + Plugin.API_VERSION);
    }
    if (!(plugin instanceof com.google.inject.Module module)) {
      throw origin.error(plugin.getClass().getName() + " is no Guice module");
    }
    try {
      Injector injector = Guice.createInjector(module);
      return new Registry(
          backends.with(injector, origin),
          termOrders.with(injector, origin),
          solvers.with(injector, origin),
          rowEngines.with(injector, origin));
    } catch (CreationException | LinkageError e) {
      throw origin.failure("the plugin does not load", e);
    }
  }

  public Plugins list() {
    return new Plugins(backends.parts(), termOrders.parts(), solvers.parts(), rowEngines.parts());
  }

  /** The kinds of problem that have a solver. */
  SortedSet<String> kinds() {
    return solvers.names().stream()
        .map(id -> id.substring(0, id.indexOf('/')))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The settings, after checking the names in them. */
  Settings requireKnown(Settings settings, String kind) {
    settings.method().ifPresent(method -> requireKnown(new SolverId(kind, method)));
    settings
        .backend()
        .ifPresent(
            name ->
                requireAmong(
                    "backend",
                    name,
                    Stream.concat(Stream.of(AUTO), backends.names().stream()).toList()));
    settings
        .order()
        .ifPresent(
            name -> requireAmong("term order", OrderName.parse(name).family(), termOrders.names()));
    return settings;
  }

  private void requireKnown(SolverId id) {
    String prefix = id.problem() + "/";
    requireAmong("problem", id.problem(), kinds());
    requireAmong(
        id.problem() + " method",
        id.method(),
        solvers.names().stream()
            .filter(name -> name.startsWith(prefix))
            .map(name -> name.substring(prefix.length()))
            .toList());
  }

  Solver<?, ?> solver(SolverId id) {
    if (!solvers.names().contains(id.toString())) {
      requireKnown(id);
    }
    return (Solver<?, ?>) solvers.get(id.toString());
  }

  LinearAlgebra backend(String name) {
    return backends.get(name);
  }

  /** The first of the preferred backends that is there and loads, or else any that does. */
  LinearAlgebra firstBackendThatLoads(List<String> preferred) {
    for (String name :
        Stream.concat(
                preferred.stream().filter(backends.names()::contains), backends.names().stream())
            .toList()) {
      try {
        return backends.get(name);
      } catch (BadInputException e) {
        System.getLogger("dev.locus").log(Level.DEBUG, "trying the next backend", e);
      }
    }
    throw new BadInputException(
        "no linear-algebra backend loads; add locus-la-ejml to the class path");
  }

  TermOrderFamily termOrders(String name) {
    return termOrders.get(name);
  }

  RowEngine rowEngine(Table table) {
    return rowEngines.names().stream()
        .map(rowEngines::get)
        .filter(engine -> engine.accepts(table))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "no row engine reads a "
                        + table.getClass().getName()
                        + "; known: "
                        + rowEngines.names()));
  }

  private static void requireAmong(String what, String name, Collection<String> known) {
    if (!known.contains(name)) {
      throw BadInputException.unknown(what, name, known);
    }
  }
}
