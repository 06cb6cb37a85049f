package dev.locus.formats.internal.table;

import static java.util.Objects.requireNonNull;

import dev.locus.api.BadInputException;
import dev.locus.api.table.LocalTable;
import dev.locus.formats.TableOptions;
import dev.locus.formats.internal.Encoding;
import dev.locus.formats.internal.InputFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** Opens a table by its content, whatever its file is called. */
public final class Sources {
  private static final int HEAD = 4096;

  private Sources() {}

  /** What is made of an open file. */
  @FunctionalInterface
  interface Reading<T> {
    T from(Source source) throws IOException;
  }

  /** The numeric part of a file. */
  public static LocalTable numbers(Path file, TableOptions options) {
    return read(file, options, source -> NumericReader.read(source, options, true));
  }

  /** Opens the file, reads it, closes it, and puts its name in front of any error. */
  static <T> T read(Path file, TableOptions options, Reading<T> reading) {
    InputStream raw = InputFile.open(file);
    try (raw;
        Source source = open(new BufferedInputStream(raw), file, options, true)) {
      return reading.from(source);
    } catch (IOException e) {
      throw InputFile.failure(file, e);
    } catch (UncheckedIOException e) {
      throw InputFile.failure(file, requireNonNull(e.getCause()));
    } catch (BadInputException e) {
      throw e.at(InputFile.name(file));
    }
  }

  private static Source open(InputStream in, Path file, TableOptions options, boolean outermost)
      throws IOException {
    in.mark(HEAD);
    byte[] head = in.readNBytes(HEAD);
    in.reset();
    if (outermost && Encoding.startsWith(head, 0x1F, 0x8B)) {
      return open(new BufferedInputStream(new GZIPInputStream(in, 1 << 16)), file, options, false);
    } else if (Encoding.startsWith(head, 'P', 'K', 3, 4)) {
      return WorkbookSource.open(
          outermost && Files.isRegularFile(file) ? Optional.of(file) : Optional.empty(),
          in,
          options);
    } else if (Encoding.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException(
          "is an old or encrypted Excel file; save it as .xlsx or CSV, without a password");
    } else if (options.sheet().isPresent()) {
      throw new BadInputException("is text, so it has no sheet '" + options.sheet().get() + "'");
    }
    return new TextSource(in, Encoding.of(head), options);
  }
}
