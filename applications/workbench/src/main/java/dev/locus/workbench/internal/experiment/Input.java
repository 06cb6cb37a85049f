package dev.locus.workbench.internal.experiment;

import dev.locus.api.LocusException;
import dev.locus.formats.internal.Document;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An input that is ready to be read.
 *
 * @param files the problem's file, then those that it or the parameters name
 * @param hash of their bytes
 * @param answer the values that a generator knows
 */
record Input(List<Path> files, String hash, Map<String, Document> answer) {
  private static final Pattern FILE_NAME = Pattern.compile(".{1,500}\\.[A-Za-z][A-Za-z0-9]{1,5}");

  Input(List<Path> files, Map<String, Document> answer) {
    this(files, Hashes.of(files), answer);
  }

  /** A user's file, with the matrix or data files that it names. */
  static Input of(Path file) {
    Stream<Path> named = Stream.empty();
    if (file.toString().matches("(?is).*\\.(json|ya?ml)")) {
      try {
        named =
            texts(Document.read(file))
                .filter(text -> FILE_NAME.matcher(text).matches())
                .flatMap(
                    text -> InputSource.Stored.existing(text, file.resolveSibling("")).stream());
      } catch (LocusException e) {
        // The problem's own reader decides what is wrong with the file, and its cells say so.
      }
    }
    return new Input(Stream.concat(Stream.of(file), named).distinct().toList(), Map.of());
  }

  private static Stream<String> texts(Document node) {
    if (node.isScalar()) {
      return Stream.of(node.text());
    }
    return (node.isList()
            ? node.list().stream()
            : node.isObject() ? node.fields().values().stream() : Stream.<Document>empty())
        .flatMap(Input::texts);
  }

  Path file() {
    return files.get(0);
  }

  /** This input with the files that a cell's parameters name. */
  Input withFilesOf(Cell cell) {
    List<Path> named =
        cell.only(cell.study().kind().parameters()).values().stream()
            .flatMap(List::stream)
            .flatMap(text -> InputSource.Stored.existing(text, cell.study().folder()).stream())
            .toList();
    return named.isEmpty()
        ? this
        : new Input(Stream.concat(files.stream(), named.stream()).toList(), answer);
  }
}
