package dev.locus.workbench.internal.experiment;

import dev.locus.api.BadInputException;
import dev.locus.api.experiment.InputGenerator;
import dev.locus.formats.internal.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a problem's input comes from. In the end it is always a file, which the problem's own
 * command reads too.
 */
sealed interface InputSource {
  /** The name of the file or generator. */
  String label();

  /** The parameters on which the input depends. */
  default List<String> parameters() {
    return List.of();
  }

  /** A file of the user's. */
  record Stored(String label, Path file) implements InputSource {
    static Stored of(String name, Path folder) {
      Optional<Path> file = existing(name, folder);
      if (file.isEmpty()) {
        throw new BadInputException(
            name + " is no file; relative paths start at " + folder.toAbsolutePath().normalize());
      }
      return new Stored(name, file.get());
    }

    /** The regular file that a text names, if it names one. */
    static Optional<Path> existing(String name, Path folder) {
      try {
        return Optional.of(folder.resolve(name)).filter(Files::isRegularFile);
      } catch (java.nio.file.InvalidPathException e) {
        return Optional.empty();
      }
    }
  }

  /** A problem or a table that is written out in the experiment file. */
  record Inline(Document content) implements InputSource {
    @Override
    public String label() {
      return "inline";
    }

    InputGenerator.Generated text() {
      return content.isScalar()
          ? new InputGenerator.Generated("txt", content.text(), Map.of())
          : new InputGenerator.Generated(
              "json", Values.toJson(content.fields()).toString(), Map.of());
    }
  }

  /** A seeded generator. */
  record Generator(String label, InputGenerator generator) implements InputSource {
    @Override
    public List<String> parameters() {
      return generator.parameters();
    }
  }
}
