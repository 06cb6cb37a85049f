package dev.locus.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.locus.api.BadInputException;
import dev.locus.api.spi.Plugin;
import dev.locus.formats.internal.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/**
 * Finds plugins by their service files, as {@link java.util.ServiceLoader} does, but remembers
 * which jar declared each so that errors can name it.
 */
final class PluginJars {
  private static final String SERVICE = "META-INF/services/" + Plugin.class.getName();
  private static final int MAX_SERVICE_BYTES = 1 << 16;

  private PluginJars() {}

  /** A plugin that a service file names. */
  record Declared(String className, Origin origin, ClassLoader loader) {
    Plugin create() {
      try {
        Class<?> type = Class.forName(className, true, loader);
        if (!Plugin.class.isAssignableFrom(type)) {
          throw origin.error(className + " does not implement " + Plugin.class.getName());
        }
        return type.asSubclass(Plugin.class).getConstructor().newInstance();
      } catch (NoSuchMethodException | IllegalAccessException e) {
        throw origin.error(
            className + " must be public, with a public constructor without parameters");
      } catch (ReflectiveOperationException | LinkageError | SecurityException e) {
        throw origin.failure("the plugin " + className + " does not load", e);
      }
    }
  }

  /** The plugins that a class loader can see. */
  static List<Declared> onClassPath(ClassLoader loader) {
    List<Declared> plugins = new ArrayList<>();
    try {
      for (URL service : Collections.list(loader.getResources(SERVICE))) {
        for (Declared plugin : declaredAt(service, loader)) {
          if (plugins.stream()
              .noneMatch(
                  earlier ->
                      earlier.className.equals(plugin.className)
                          && earlier.origin.isCopyOf(plugin.origin))) {
            plugins.add(plugin);
          }
        }
      }
    } catch (IOException e) {
      throw new BadInputException("the class path cannot be read: " + e.getMessage(), e);
    }
    return plugins;
  }

  /**
   * Refuses a class path with a jar that does not open, which the JVM would pass over in silence.
   */
  static void requireReadable(String classPath) {
    for (String entry : classPath.split(java.io.File.pathSeparator, -1)) {
      if (isJar(entry) && new java.io.File(entry).isFile()) {
        try {
          new JarFile(entry).close();
        } catch (IOException e) {
          throw unreadable(entry, e);
        }
      }
    }
  }

  /** The plugins in one jar, or in the jars of a directory, which may depend on one another. */
  static List<Declared> in(Path place) {
    List<Path> jars = jars(place);
    ClassLoader loader =
        new URLClassLoader(
            jars.stream().map(PluginJars::url).toArray(URL[]::new), Plugin.class.getClassLoader());
    List<Declared> plugins =
        jars.stream().flatMap(jar -> declaredIn(jar, loader).stream()).toList();
    if (plugins.isEmpty() && !jars.isEmpty()) {
      throw new BadInputException(
          jars.stream().map(Path::toString).collect(joining(", "))
              + ": no plugin is declared in "
              + SERVICE);
    }
    return plugins;
  }

  private static List<Path> jars(Path place) {
    if (Files.isRegularFile(place) && isJar(place.toString())) {
      return List.of(place);
    } else if (!Files.isDirectory(place)) {
      throw new BadInputException(place + ": is no directory of plugin jars");
    }
    try (Stream<Path> files = Files.list(place)) {
      // Hidden files are left alone: macOS puts a ._NAME.jar beside each file that it copies.
      return files
          .filter(
              file -> isJar(file.toString()) && !place.relativize(file).toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputFile.failure(place, e);
    }
  }

  private static List<Declared> declaredIn(Path jar, ClassLoader loader) {
    try (JarFile file = new JarFile(jar.toFile())) {
      ZipEntry service = file.getEntry(SERVICE);
      if (service == null) {
        return List.of();
      }
      Origin origin = Origin.ofJar(jar.toString(), file.getManifest());
      return classNames(file.getInputStream(service))
          .map(name -> new Declared(name, origin, loader))
          .toList();
    } catch (IOException | SecurityException e) {
      throw unreadable(jar.toString(), e);
    }
  }

  private static List<Declared> declaredAt(URL service, ClassLoader loader) {
    try {
      URLConnection connection = service.openConnection();
      connection.setUseCaches(false);
      Optional<Origin> jar =
          connection instanceof JarURLConnection entry
              ? Optional.of(Origin.ofJar(path(entry.getJarFileURL()), entry.getManifest()))
              : Optional.empty();
      return classNames(connection.getInputStream())
          .map(name -> new Declared(name, jar.orElseGet(() -> Origin.ofClass(name)), loader))
          .toList();
    } catch (IOException | SecurityException e) {
      throw unreadable(path(service), e);
    }
  }

  private static Stream<String> classNames(InputStream service) throws IOException {
    try (service) {
      return new String(service.readNBytes(MAX_SERVICE_BYTES), UTF_8)
          .replace("\uFEFF", "")
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .distinct();
    }
  }

  private static boolean isJar(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  private static BadInputException unreadable(String jar, Exception cause) {
    return new BadInputException(jar + ": is no readable jar: " + cause.getMessage(), cause);
  }

  private static String path(URL url) {
    return URLDecoder.decode(url.getPath().replace("+", "%2B"), UTF_8);
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw InputFile.failure(jar, e);
    }
  }
}
