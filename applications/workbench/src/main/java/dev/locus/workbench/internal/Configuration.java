package dev.locus.workbench.internal;

import dev.locus.api.BadInputException;
import dev.locus.api.Settings;
import dev.locus.formats.internal.Document;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * Settings from a file: those for all problems, and those for each kind.
 *
 * @param general the settings at the top level
 * @param byKind the settings under {@code problems}
 */
public record Configuration(Settings general, Map<String, Settings> byKind) {
  public static final Configuration NONE = new Configuration(Settings.defaults(), Map.of());

  /** Reads a file and checks every name in it against the registry. */
  public static Configuration read(Path file, Registry registry) {
    Document root =
        Document.read(file)
            .allowKeys(
                "backend", "order", "threads", "seed", "timeout", "problems", "formatVersion")
            .requireReadableVersion();
    Map<String, Settings> byKind = new HashMap<>();
    root.find("problems")
        .map(Document::fields)
        .orElse(Map.of())
        .forEach(
            (kind, node) -> {
              if (!registry.kinds().contains(kind)) {
                throw BadInputException.unknown("problem", kind, registry.kinds()).at(node.place());
              }
              node.allowKeys("method", "backend", "order", "threads", "seed", "timeout");
              byKind.put(kind, settings(node, kind, registry));
            });
    return new Configuration(settings(root, "", registry), Map.copyOf(byKind));
  }

  /** The configured settings for a kind of problem. */
  public Settings settings(String kind) {
    return byKind.getOrDefault(kind, Settings.defaults()).orElse(general);
  }

  private static Settings settings(Document node, String kind, Registry registry) {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, Document> field : node.fields().entrySet()) {
      Document value = field.getValue();
      Settings none = Settings.defaults();
      Settings one =
          switch (field.getKey()) {
            case "method" -> value.as(none::withMethod);
            case "backend" -> value.as(none::withBackend);
            case "order" -> value.as(none::withOrder);
            case "seed" -> none.withSeed(value.longInteger());
            case "threads" -> {
              int threads = value.integer();
              yield value.check(() -> none.withThreads(threads));
            }
            case "timeout" -> {
              Duration timeout = Duration.ofNanos((long) (value.real() * 1e9));
              yield value.check(() -> none.withTimeout(timeout));
            }
            default -> none;
          };
      settings = value.check(() -> registry.requireKnown(one, kind)).orElse(settings);
    }
    return settings;
  }
}
