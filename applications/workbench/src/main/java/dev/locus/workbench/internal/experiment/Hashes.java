package dev.locus.workbench.internal.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.formats.internal.InputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** SHA-256 in hexadecimal. */
final class Hashes {
  /** The digits that go into the name of a file. */
  static final int SHORT = 16;

  private Hashes() {}

  static String of(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
  }

  /** The hash of the files' bytes, one after the other. */
  static String of(List<Path> files) {
    MessageDigest digest = sha256();
    for (Path file : files) {
      try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
        Files.copy(file, out);
      } catch (IOException e) {
        throw InputFile.failure(file, e);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
