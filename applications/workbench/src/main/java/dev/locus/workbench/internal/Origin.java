package dev.locus.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.api.BadInputException;
import java.security.CodeSource;
import java.util.Objects;

/**
 * Where a plugin came from.
 *
 * @param location the name of its jar or, outside one, of its class
 * @param module the title in the jar's manifest, or else the location
 * @param version the version in the manifest, or "unknown"
 */
record Origin(String location, String module, String version) {
  static Origin of(Class<?> plugin) {
    CodeSource source = plugin.getProtectionDomain().getCodeSource();
    String path =
        source == null || source.getLocation() == null ? "" : source.getLocation().getPath();
    String location =
        path.endsWith(".jar")
            ? java.net.URLDecoder.decode(
                path.substring(path.lastIndexOf('/') + 1).replace("+", "%2B"), UTF_8)
            : plugin.getName();
    Package manifest = plugin.getPackage();
    return new Origin(
        location,
        Objects.toString(manifest.getImplementationTitle(), location),
        Objects.toString(manifest.getImplementationVersion(), "unknown"));
  }

  BadInputException error(String cause) {
    return new BadInputException(location + ": " + cause);
  }

  /** An error that quotes the deepest cause of a failure. */
  BadInputException failure(String what, Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return new BadInputException(
        location + ": " + what + ": " + root.toString().lines().findFirst().orElse(""), failure);
  }
}
