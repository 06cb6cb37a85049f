package dev.locus.workbench.internal.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.api.BadInputException;
import dev.locus.api.experiment.ExperimentResult;
import dev.locus.api.experiment.InputGenerator;
import dev.locus.formats.internal.InputFile;
import dev.locus.formats.internal.Json;
import dev.locus.formats.internal.OutputFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of an experiment. Each finished cell is a file of its own, saved atomically, so a kill
 * at any moment loses only the running one.
 */
final class ResultDirectory implements AutoCloseable {
  private static final Pattern OURS = Pattern.compile("[0-9a-f]{" + Hashes.SHORT + "}");

  private final Path root;
  private final FileChannel lock;

  /** Takes the directory for this run, and clears what an earlier one derived from its cells. */
  ResultDirectory(Path root) {
    this.root = root;
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new BadInputException(root + ": is a file; name a directory for the results");
    }
    try {
      Files.createDirectories(root.resolve("cells"));
      lock =
          FileChannel.open(
              root.resolve("cells/lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!acquire(lock)) {
        lock.close();
        throw new BadInputException(root + ": another run is using this directory");
      }
      clear();
    } catch (IOException e) {
      throw InputFile.failure(root, e);
    }
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private void clear() throws IOException {
    Files.write(root.resolve(Experiments.JSON_LINES), new byte[0]);
    Files.deleteIfExists(root.resolve(Experiments.CSV));
    Files.deleteIfExists(root.resolve(Experiments.REPORT));
    if (Files.isDirectory(root.resolve("disagreements"))) {
      Path saved = root.resolve("disagreements");
      try (Stream<Path> files = Files.walk(saved)) {
        for (Path file :
            files
                .filter(
                    path -> OURS.matcher(saved.relativize(path).getName(0).toString()).matches())
                .sorted(Comparator.reverseOrder())
                .toList()) {
          Files.delete(file);
        }
      }
    }
  }

  Path root() {
    return root;
  }

  /** The saved outcome of a cell. One that is damaged counts as not run. */
  Optional<Outcome> load(String id) {
    Path file = root.resolve("cells/" + id + ".json");
    try {
      return Files.exists(file)
          ? Optional.of(Outcome.parse(Files.readString(file)))
          : Optional.empty();
    } catch (IOException | BadInputException e) {
      return Optional.empty();
    }
  }

  void saveCell(String id, String outcome) {
    OutputFile.write(root.resolve("cells/" + id + ".json"), outcome);
  }

  /** Saves a generated input under its hash. */
  Path saveInput(InputGenerator.Generated input) {
    Path file =
        place(
            root.resolve(
                "inputs/"
                    + Hashes.of(input.text()).substring(0, Hashes.SHORT)
                    + "."
                    + input.extension()));
    OutputFile.write(file, input.text());
    return file;
  }

  /** Saves a copy of the input, and what was made of it. */
  ExperimentResult.Disagreement saveDisagreement(
      String id, String problem, String description, Input input, Json details) {
    Path folder = root.resolve("disagreements/" + id);
    Path home = input.file().toAbsolutePath().normalize().resolveSibling("");
    List<Path> copies = new ArrayList<>();
    for (Path file : input.files()) {
      // Files keep their places relative to the first, which may name them.
      Path source = file.toAbsolutePath().normalize();
      Path copy =
          place(
              folder.resolve(
                  source.startsWith(home) ? home.relativize(source) : source.getFileName()));
      OutputFile.write(copy, out -> Files.copy(source, out));
      copies.add(copy);
    }
    Path saved = folder.resolve("disagreement.json");
    OutputFile.write(saved, details.toString());
    return new ExperimentResult.Disagreement(problem, description, copies.get(0), saved);
  }

  /** Adds a line to the JSON Lines, which can be followed while the experiment runs. */
  void append(Json row) {
    Path file = root.resolve(Experiments.JSON_LINES);
    try {
      Files.write(file, (row.toLine() + "\n").getBytes(UTF_8), StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw InputFile.failure(file, e);
    }
  }

  /** The file, after creating its directory. */
  private static Path place(Path file) {
    try {
      Files.createDirectories(file.resolveSibling(""));
      return file;
    } catch (IOException e) {
      throw InputFile.failure(file, e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw InputFile.failure(root, e);
    }
  }
}
