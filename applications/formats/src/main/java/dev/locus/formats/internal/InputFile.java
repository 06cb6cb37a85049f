package dev.locus.formats.internal;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Opens users' files, and says in their terms why one cannot be opened. */
public final class InputFile {
  /** The path that stands for standard input. */
  public static final Path STANDARD_INPUT = Path.of("-");

  private InputFile() {}

  /** The name of the file in messages. */
  public static String name(Path file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file.toString();
  }

  /** Opens the file, or standard input for {@code -}. */
  public static InputStream open(Path file) {
    if (file.equals(STANDARD_INPUT)) {
      return System.in;
    }
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a directory, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** All bytes of a file that is read as a whole: at most a sixteenth of the heap. */
  public static byte[] bytes(Path file) {
    int limit = (int) Math.min(Integer.MAX_VALUE - 16, Runtime.getRuntime().maxMemory() / 16);
    try (InputStream in = open(file)) {
      byte[] bytes = in.readNBytes(limit);
      if (in.read() >= 0) {
        throw new NoAnswerException(
            NoAnswerException.Reason.LIMIT,
            name(file)
                + ": larger than "
                + (limit >> 20)
                + " MB, a sixteenth of the heap; raise the heap with LOCUS_OPTS=-Xmx...");
      }
      return bytes;
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** The text of a file in any of the {@link Encoding encodings} that people save. */
  public static String text(Path file) {
    byte[] bytes = bytes(file);
    try {
      return Encoding.decode(bytes);
    } catch (BadInputException e) {
      throw e.at(name(file));
    }
  }

  /** The error for a failure to read or write the file. */
  public static BadInputException failure(Path file, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    } else {
      reason = Objects.toString(cause.getMessage(), "input or output failed");
    }
    return new BadInputException(name(file) + ": " + reason, cause);
  }
}
