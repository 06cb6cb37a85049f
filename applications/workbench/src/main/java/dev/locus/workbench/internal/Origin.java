package dev.locus.workbench.internal;

import dev.locus.api.BadInputException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a plugin came from.
 *
 * @param location the path of its jar or, outside one, the name of its class
 * @param module the title in the jar's manifest, or else the name of the jar or class
 * @param version the version in the manifest, or "unknown"
 */
record Origin(String location, String module, String version) {
  private static final String UNKNOWN = "unknown";

  /** The origin of a plugin outside a jar. */
  static Origin ofClass(String name) {
    return new Origin(name, name, UNKNOWN);
  }

  static Origin ofJar(String path, java.util.jar.@Nullable Manifest manifest) {
    java.util.jar.Attributes main =
        manifest == null ? new java.util.jar.Attributes() : manifest.getMainAttributes();
    return new Origin(
        path,
        Objects.toString(
            main.getValue("Implementation-Title"), fileName(path).replaceFirst("(?i)\\.jar$", "")),
        Objects.toString(main.getValue("Implementation-Version"), UNKNOWN));
  }

  /**
   * Whether both are the same release in files of the same name, as a cluster's class path may
   * repeat them.
   */
  boolean isCopyOf(Origin other) {
    return fileName(location).equals(fileName(other.location)) && version.equals(other.version);
  }

  BadInputException error(String cause) {
    return new BadInputException(location + ": " + cause);
  }

  /** An error that quotes the deepest cause of a failure. */
  BadInputException failure(String what, Throwable failure) {
    Throwable root = com.google.common.base.Throwables.getRootCause(failure);
    String cause =
        root instanceof com.google.inject.CreationException wiring
            ? wiring.getErrorMessages().iterator().next().getMessage()
            : root.toString();
    return new BadInputException(
        location + ": " + what + ": " + cause.lines().findFirst().orElse(""), failure);
  }

  private static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
