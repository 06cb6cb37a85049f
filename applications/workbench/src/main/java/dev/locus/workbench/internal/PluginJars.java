package dev.locus.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.api.BadInputException;
import dev.locus.api.spi.Plugin;
import dev.locus.formats.internal.InputFile;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Finds the plugins in a directory of jars, which may depend on one another. */
final class PluginJars {
  private static final String SERVICE = "META-INF/services/" + Plugin.class.getName();

  private PluginJars() {}

  /** Creates the plugins that the directory's jars declare. */
  static List<Plugin> load(Path directory) {
    List<Path> jars = jars(directory);
    ClassLoader loader =
        new URLClassLoader(
            jars.stream().map(PluginJars::url).toArray(URL[]::new), Plugin.class.getClassLoader());
    List<Plugin> plugins = new ArrayList<>();
    for (Path jar : jars) {
      for (String name : declared(jar)) {
        try {
          plugins.add(
              Class.forName(name, true, loader)
                  .asSubclass(Plugin.class)
                  .getConstructor()
                  .newInstance());
        } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
          throw new Origin(jar.toString(), "", "")
              .failure("the plugin " + name + " does not load", e);
        }
      }
    }
    return plugins;
  }

  private static List<Path> jars(Path directory) {
    if (!Files.isDirectory(directory)) {
      throw new BadInputException(directory + ": is no directory of plugin jars");
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputFile.failure(directory, e);
    }
  }

  private static List<String> declared(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      JarEntry entry = file.getJarEntry(SERVICE);
      return entry == null
          ? List.of()
          : new String(file.getInputStream(entry).readAllBytes(), UTF_8)
              .lines()
              .map(line -> line.replaceFirst("#.*", "").strip())
              .filter(line -> !line.isEmpty())
              .toList();
    } catch (IOException e) {
      throw new BadInputException(jar + ": is no readable jar: " + e.getMessage(), e);
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw InputFile.failure(jar, e);
    }
  }
}
