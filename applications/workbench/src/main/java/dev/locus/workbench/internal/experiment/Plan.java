package dev.locus.workbench.internal.experiment;

import dev.locus.api.NoAnswerException;
import dev.locus.api.Settings;
import dev.locus.api.internal.Numerals;
import dev.locus.formats.internal.Document;
import dev.locus.formats.internal.InputFile;
import dev.locus.workbench.internal.Configuration;
import dev.locus.workbench.internal.Registry;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An experiment file, with every name in it checked before anything runs.
 *
 * @param name its {@code name}, or that of the file
 * @param about its {@code about}, or the empty string
 * @param studies its problems
 */
record Plan(String name, String about, List<Study> studies) {
  private static final int HEAP_BYTES_PER_CELL = 16 << 10;

  /** Reads a file. The flags take precedence over what it says. */
  static Plan read(Path file, Settings flags, Registry registry, Configuration configuration) {
    Document root =
        Document.read(file)
            .allowKeys(StudyReader.sharedKeysAnd("problems", "formatVersion"))
            .requireReadableVersion();
    Document problems = root.get("problems");
    if (problems.list().isEmpty()) {
      throw problems.error("there is no problem");
    }
    Map<String, Study> studies = new LinkedHashMap<>();
    double cells = 0;
    for (Document problem : problems.list()) {
      Study study =
          new StudyReader(root, problem, file.resolveSibling(""), registry)
              .read(flags, configuration, studies.keySet());
      studies.put(study.name(), study);
      cells += study.size();
      requireRoom(cells, problem);
    }
    return new Plan(
        root.find("name").map(Document::text).orElse(stem(file)),
        root.find("about").map(Document::text).orElse(""),
        List.copyOf(studies.values()));
  }

  /** The name of a file without its extension. */
  static String stem(Path file) {
    return file.equals(InputFile.STANDARD_INPUT)
        ? "experiment"
        : String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Refuses more cells than the heap has room for rows. */
  static void requireRoom(double cells, Document place) {
    long limit = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_CELL;
    if (cells > limit) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          place.place()
              + ": more than "
              + Numerals.count(limit, "cell")
              + ", one for each 16 kB of the heap; split the experiment or raise the heap with"
              + " LOCUS_OPTS=-Xmx...");
    }
  }

  long cells() {
    return (long) studies.stream().mapToDouble(Study::size).sum();
  }
}
