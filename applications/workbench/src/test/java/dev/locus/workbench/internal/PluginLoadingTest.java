package dev.locus.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.locus.Locus;
import dev.locus.Plugins;
import dev.locus.api.BadInputException;
import dev.locus.api.Settings;
import dev.locus.api.relations.RelationOptions;
import dev.locus.api.relations.RelationProblem;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Plugin;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.SolverId;
import dev.locus.api.spi.TermOrderFamily;
import dev.locus.api.table.Table;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginLoadingTest {
  private static final Locus LOCUS = Locus.withDefaults();

  @TempDir Path folder;

  /** Offers the default backend under another name. */
  public static class Alias extends AbstractModule implements Plugin {
    @Override
    public int apiVersion() {
      return API_VERSION;
    }

    @Override
    protected void configure() {
      offer("alias");
    }

    void offer(String name) {
      MapBinder.newMapBinder(binder(), String.class, LinearAlgebra.class)
          .addBinding(name)
          .toProvider(getProvider(LinearAlgebra.class));
    }
  }

  public static final class FromTheFuture extends Alias {
    @Override
    public int apiVersion() {
      return API_VERSION + 1;
    }
  }

  public static final class TakesAName extends Alias {
    @Override
    protected void configure() {
      offer("ejml");
    }
  }

  public static final class TakesAuto extends Alias {
    @Override
    protected void configure() {
      offer("auto");
    }
  }

  public static final class RepeatsItself extends Alias {
    @Override
    protected void configure() {
      for (int i = 0; i < 2; i++) {
        String parameters = Integer.toString(i);
        MapBinder.newMapBinder(binder(), String.class, TermOrderFamily.class)
            .addBinding("twice")
            .toInstance(
                (text, variables) -> {
                  throw new BadInputException(parameters);
                });
      }
    }
  }

  public static final class Throws extends Alias {
    @Override
    protected void configure() {
      throw new IllegalStateException("no licence");
    }
  }

  public static final class Empty extends Alias {
    @Override
    protected void configure() {}
  }

  public static final class NoModule implements Plugin {
    @Override
    public int apiVersion() {
      return API_VERSION;
    }
  }

  static final class Hidden extends Alias {}

  public static final class FailsLate extends Alias {
    @Override
    @SuppressWarnings("rawtypes")
    protected void configure() {
      MapBinder<SolverId, Solver> solvers =
          MapBinder.newMapBinder(binder(), SolverId.class, Solver.class);
      solvers
          .addBinding(new SolverId("relations", "native"))
          .toProvider(
              () -> {
                throw new UnsatisfiedLinkError("no libacme");
              });
      solvers
          .addBinding(new SolverId("relations", "partial"))
          .toInstance(
              (problem, context) -> {
                throw new NoClassDefFoundError("acme/Library");
              });
    }
  }

  @Test
  void addsPartsUnderTheirJarsNameAndOnlyWhereAsked() throws IOException {
    Path jar =
        TestJars.write(
            folder.resolve("a b+c.jar"),
            "\uFEFF# comment\r\n" + Alias.class.getName() + " # more\r\n");
    TestJars.write(folder.resolve("library.jar"), "");
    TestJars.write(folder.resolve("nested/other.jar"), Throws.class.getName());
    Files.writeString(folder.resolve("._a.jar"), "resource fork");
    Plugins.Part alias = new Plugins.Part("alias", "acme", "2.5");

    assertThat(LOCUS.withPlugins(folder).plugins().backends()).contains(alias);
    assertThat(LOCUS.withPlugins(jar).plugins().backends()).contains(alias);
    assertThat(onClassPath(jar).list().backends()).contains(alias);
    assertThat(onClassPath(jar).backend("alias").name()).isEqualTo("ejml");
    assertThat(LOCUS.plugins().backends()).doesNotContain(alias);
  }

  @Test
  void aConfigurationMayNameAPluginsPart() throws IOException {
    TestJars.write(folder.resolve("alias.jar"), Alias.class.getName());
    Path file = Files.writeString(folder.resolve("locus.yaml"), "backend: alias");

    assertThat(
            LOCUS
                .withPlugins(folder)
                .withConfiguration(file)
                .settings("fit", Settings.defaults())
                .backend())
        .contains("alias");
    assertThatThrownBy(() -> LOCUS.withConfiguration(file))
        .hasMessageContaining("unknown backend 'alias'");
  }

  @Test
  void eachFaultNamesItsJar() throws IOException {
    Map<String, String> faults =
        Map.of(
            FromTheFuture.class.getName(),
            "built for API version 2, but this Locus has version 1",
            TakesAName.class.getName(),
            "duplicate name: the backend 'ejml'",
            TakesAuto.class.getName(),
            "cannot be named 'auto'",
            RepeatsItself.class.getName(),
            "twice",
            Throws.class.getName(),
            "no licence",
            NoModule.class.getName(),
            "is no Guice module",
            Hidden.class.getName(),
            "must be public",
            "acme.Missing",
            "ClassNotFoundException",
            "java.lang.String",
            "does not implement");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Path jar =
          TestJars.write(folder.resolve(fault.getKey()).resolve("faulty.jar"), fault.getKey());
      assertThatThrownBy(() -> LOCUS.withPlugins(jar.getParent()))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(jar.toString(), fault.getValue());
      assertThatThrownBy(() -> onClassPath(jar))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("faulty.jar", fault.getValue());
    }
  }

  @Test
  void refusesAJarThatIsBrokenOrAddsNothing() throws IOException {
    Path whole = TestJars.write(folder.resolve("empty/empty.jar"), Empty.class.getName());
    Path bare = TestJars.write(folder.resolve("bare/bare.jar"), "");
    Path cut =
        Files.write(folder.resolve("cut.jar"), Arrays.copyOf(Files.readAllBytes(whole), 100));

    assertThatThrownBy(() -> LOCUS.withPlugins(folder))
        .hasMessageContaining("cut.jar: is no readable jar");
    assertThatThrownBy(() -> PluginJars.requireReadable(whole + java.io.File.pathSeparator + cut))
        .hasMessageContaining("cut.jar: is no readable jar");
    assertThatThrownBy(() -> LOCUS.withPlugins(whole))
        .hasMessageContainingAll("empty.jar", "adds nothing");
    assertThatThrownBy(() -> LOCUS.withPlugins(bare))
        .hasMessageContaining("bare.jar: no plugin is declared");
    assertThatThrownBy(() -> LOCUS.withPlugins(folder.resolve("absent")))
        .hasMessageContaining("absent: is no directory");
  }

  @Test
  void twoJarsOfOnePluginAreBothNamed() throws IOException {
    Path first = TestJars.write(folder.resolve("acme-1.jar"), Alias.class.getName());
    Path second = TestJars.write(folder.resolve("acme-2.jar"), Alias.class.getName());
    Path copy = TestJars.write(folder.resolve("copy/acme-1.jar"), Alias.class.getName());

    assertThatThrownBy(() -> LOCUS.withPlugins(folder))
        .hasMessageContainingAll("acme-1.jar", "acme-2.jar", "duplicate");
    assertThatThrownBy(() -> onClassPath(first, second))
        .hasMessageContainingAll("acme-1.jar", "acme-2.jar", "duplicate");
    assertThat(onClassPath(first, copy).moduleVersions()).containsEntry("acme", "2.5");
  }

  @Test
  void aPartThatFailsOnFirstUseNamesItsJar() throws IOException {
    Locus locus =
        LOCUS.withPlugins(TestJars.write(folder.resolve("late.jar"), FailsLate.class.getName()));
    RelationProblem problem =
        new RelationProblem(Table.of(List.of("x"), new double[] {1}), RelationOptions.defaults());

    Map.of("native", "no libacme", "partial", "acme/Library")
        .forEach(
            (method, cause) ->
                assertThatThrownBy(
                        () -> locus.solve(problem, Settings.defaults().withMethod(method)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("late.jar", cause));
  }

  private static Registry onClassPath(Path... jars) throws IOException {
    URL[] urls = new URL[jars.length];
    for (int i = 0; i < jars.length; i++) {
      urls[i] = jars[i].toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(urls, Plugin.class.getClassLoader())) {
      return Registry.of(loader);
    }
  }
}
