package dev.locus.workbench.internal;

import static java.util.Objects.requireNonNull;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.locus.Plugins;
import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.Settings;
import dev.locus.api.experiment.InputGenerator;
import dev.locus.api.experiment.ProblemKind;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Everything that plugins offer. Each plugin has an injector of its own, so a fault names its jar.
 */
public final class Registry {
  /** The backend name that leaves the choice to Locus. */
  static final String AUTO = "auto";

  private static final String NAME = "[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]*";

  static {
    // Generated classes cost start-up time, and make newer JDKs print a warning.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
  }

  private final Catalogue<LinearAlgebra> backends;
  private final Catalogue<TermOrderFamily> termOrders;
  private final Catalogue<?> solvers;
  private final Catalogue<RowEngine> rowEngines;
  private final Catalogue<?> problemKinds;
  private final Catalogue<InputGenerator> generators;

  /** The origin of each loaded plugin, by the name of its class. */
  private final Map<String, Origin> loaded;

  /**
   * The registry of the whole class path, once there is one. Plugins load in no fixed order, but
   * may build on its EJML.
   */
  private final AtomicReference<Registry> classPath;

  private Registry() {
    backends = new Catalogue<>("backend", String.class, LinearAlgebra.class, "(?!auto$)" + NAME);
    termOrders = new Catalogue<>("term order", String.class, TermOrderFamily.class, NAME);
    solvers = new Catalogue<>("solver", SolverId.class, Solver.class, NAME + "/" + NAME);
    rowEngines = new Catalogue<>("row engine", String.class, RowEngine.class, NAME);
    problemKinds = new Catalogue<>("kind", String.class, ProblemKind.class, NAME);
    generators = new Catalogue<>("generator", String.class, InputGenerator.class, NAME);
    loaded = Map.of();
    classPath = new AtomicReference<>(this);
  }

  private Registry(Registry before, Injector plugin, PluginJars.Declared declared) {
    Origin origin = declared.origin();
    backends = before.backends.with(plugin, origin);
    termOrders = before.termOrders.with(plugin, origin);
    solvers = before.solvers.with(plugin, origin);
    rowEngines = before.rowEngines.with(plugin, origin);
    problemKinds = before.problemKinds.with(plugin, origin);
    generators = before.generators.with(plugin, origin);
    loaded = new HashMap<>(before.loaded);
    loaded.put(declared.className(), origin);
    classPath = before.classPath;
  }

  /** The plugins on the class path. */
  public static Registry ofClassPath() {
    PluginJars.requireReadable(System.getProperty("java.class.path", ""));
    return of(Plugin.class.getClassLoader());
  }

  /** The plugins that a class loader can see. */
  static Registry of(ClassLoader loader) {
    Registry registry = new Registry();
    for (PluginJars.Declared plugin : PluginJars.onClassPath(loader)) {
      registry = registry.with(plugin);
    }
    registry.classPath.set(registry);
    return registry;
  }

  /** This registry with the plugins in a directory's jars, or in one jar. */
  public Registry with(Path place) {
    Registry registry = this;
    for (PluginJars.Declared plugin : PluginJars.in(place)) {
      Registry larger = registry.with(plugin);
      if (larger.size() == registry.size()) {
        throw plugin
            .origin()
            .error(plugin.className() + " adds nothing; docs/plugins.md lists the types to bind");
      }
      registry = larger;
    }
    return registry;
  }

  private Registry with(PluginJars.Declared declared) {
    Origin origin = declared.origin();
    Origin earlier = loaded.get(declared.className());
    if (earlier != null) {
      throw origin.error(
          "duplicate plugin: "
              + declared.className()
              + " is already loaded from "
              + earlier.location());
    }
    Plugin plugin = declared.create();
    try {
      if (plugin.apiVersion() != Plugin.API_VERSION) {
        throw origin.error(
            "built for API version "
                + plugin.apiVersion()
                + ", but this Locus has version "
                + Plugin.API_VERSION);
      }
      if (!(plugin instanceof com.google.inject.Module module)) {
        throw origin.error(declared.className() + " is no Guice module");
      }
      return new Registry(this, Guice.createInjector(module, this::offerBackend), declared);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw origin.failure("the plugin " + declared.className() + " does not load", e);
    }
  }

  private void offerBackend(com.google.inject.Binder binder) {
    binder
        .bind(LinearAlgebra.class)
        .toProvider(() -> requireNonNull(classPath.get()).backend("ejml"));
  }

  private int size() {
    return Stream.of(backends, termOrders, solvers, rowEngines, problemKinds, generators)
        .mapToInt(catalogue -> catalogue.names().size())
        .sum();
  }

  public Plugins list() {
    return new Plugins(
        backends.parts(),
        termOrders.parts(),
        solvers.parts(),
        rowEngines.parts(),
        problemKinds.parts(),
        generators.parts());
  }

  /** The version of the API, and of each module that has brought a plugin. */
  public SortedMap<String, String> moduleVersions() {
    SortedMap<String, String> versions = new TreeMap<>();
    versions.put(
        "locus-api",
        Objects.toString(Plugin.class.getPackage().getImplementationVersion(), "unknown"));
    loaded.values().forEach(origin -> versions.put(origin.module(), origin.version()));
    return versions;
  }

  /** How experiments read and measure the problems of this kind. */
  public ProblemKind<?> problemKind(String name) {
    return (ProblemKind<?>) problemKinds.get(name);
  }

  public InputGenerator generator(String name) {
    return generators.get(name);
  }

  /** The kinds of problem that have a solver. */
  SortedSet<String> kinds() {
    return solvers.names().stream()
        .map(id -> id.substring(0, id.indexOf('/')))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The settings, after checking the names in them. */
  public Settings requireKnown(Settings settings, String kind) {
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

  /**
   * The solver. A class that it finds missing or changed as it runs is an error that names its jar.
   */
  @SuppressWarnings("unchecked") // a solver registers under the kind of problem that it takes
  <R extends Result> Solver<Problem<R>, R> solver(SolverId id) {
    if (!solvers.names().contains(id.toString())) {
      requireKnown(id);
    }
    Solver<Problem<R>, R> solver = (Solver<Problem<R>, R>) solvers.get(id.toString());
    return (problem, context) -> {
      try {
        return solver.solve(problem, context);
      } catch (NoClassDefFoundError | IncompatibleClassChangeError e) {
        throw solvers
            .origin(id.toString())
            .failure(
                "the solver '"
                    + id
                    + "', or a part that it uses, lacks a library or was built for another version",
                e);
      }
    };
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
