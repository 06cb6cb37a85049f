package dev.locus.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.api.spi.Plugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;

/** Writes jars that declare plugins. The plugins' classes are found among those of the tests. */
public final class TestJars {
  private TestJars() {}

  /** A jar of the module "acme" 2.5 with this service file; with none if it is empty. */
  public static Path write(Path jar, String services) throws IOException {
    Files.createDirectories(jar.getParent());
    java.util.jar.Manifest manifest = new java.util.jar.Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            "Implementation-Title",
            "acme",
            "Implementation-Version",
            "2.5")
        .forEach(manifest.getMainAttributes()::putValue);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      if (!services.isEmpty()) {
        out.putNextEntry(new ZipEntry("META-INF/services/" + Plugin.class.getName()));
        out.write(services.getBytes(UTF_8));
      }
    }
    return jar;
  }
}
