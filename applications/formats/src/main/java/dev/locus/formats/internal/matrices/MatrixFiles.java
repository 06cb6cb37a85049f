package dev.locus.formats.internal.matrices;

import dev.locus.api.BadInputException;
import dev.locus.api.systems.MatrixValue;
import dev.locus.formats.internal.Encoding;
import dev.locus.formats.internal.InputFile;
import java.nio.file.Path;
import java.util.Map;

/** Reads a file that holds one matrix: CSV, MatrixMarket or MAT. */
public final class MatrixFiles {
  private MatrixFiles() {}

  /** The matrix in a file; from a MAT file, the variable with this name or else the only one. */
  public static MatrixValue read(Path file, String name) {
    String source = InputFile.name(file);
    byte[] bytes = InputFile.bytes(file);
    if (MatFiles.recognises(source, bytes)) {
      MatFiles.Variables named = MatFiles.read(source, bytes, name::equals);
      Map<String, MatrixValue> found =
          named.names().size() == 1
              ? MatFiles.read(source, bytes, any -> true).matrices()
              : named.matrices();
      return found.values().stream()
          .findFirst()
          .orElseThrow(() -> BadInputException.unknown("matrix", name, named.names()).at(source));
    }
    try {
      String text = Encoding.decode(bytes);
      return MatrixMarket.recognises(source, text)
          ? MatrixMarket.read(text, name)
          : DelimitedMatrix.read(text, name);
    } catch (BadInputException e) {
      throw e.at(source);
    }
  }
}
