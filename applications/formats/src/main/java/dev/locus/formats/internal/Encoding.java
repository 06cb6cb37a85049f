package dev.locus.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.api.BadInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * How a text file is encoded, as far as its first bytes tell.
 *
 * @param charset UTF-8 also stands for the code pages that agree with it on ASCII
 * @param markLength the bytes of the byte-order mark
 */
public record Encoding(Charset charset, int markLength) {
  /** What is assumed of text that is not UTF-8. */
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final int SAMPLE = 4096;

  /**
   * Recognises a byte-order mark, or UTF-16 by its zero bytes.
   *
   * @throws BadInputException if the bytes are no text
   */
  public static Encoding of(byte[] head) {
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(UTF_8, 3);
    } else if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4);
    } else if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return new Encoding(Charset.forName("UTF-32BE"), 4);
    } else if (startsWith(head, 0xFF, 0xFE)) {
      return new Encoding(StandardCharsets.UTF_16LE, 2);
    } else if (startsWith(head, 0xFE, 0xFF)) {
      return new Encoding(StandardCharsets.UTF_16BE, 2);
    }
    int length = Math.min(head.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    // Fixed-width exports leave a stray zero byte here and there.
    if (zeros[0] + zeros[1] <= length / 50) {
      return new Encoding(UTF_8, 0);
    } else if (Math.max(zeros[0], zeros[1]) > length / 3
        && Math.min(zeros[0], zeros[1]) <= length / 100) {
      return new Encoding(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
    }
    throw new BadInputException("is a binary file, where text was expected");
  }

  /** The text of a whole file. */
  public static String decode(byte[] bytes) {
    Encoding encoding = of(bytes);
    int length = bytes.length - encoding.markLength;
    return encoding.charset.equals(UTF_8)
        ? utf8OrWindows(bytes, encoding.markLength, length)
        : new String(bytes, encoding.markLength, length, encoding.charset);
  }

  /** Decodes UTF-8, or Windows-1252 if the bytes are not valid UTF-8. */
  private static String utf8OrWindows(byte[] bytes, int from, int length) {
    return new String(bytes, from, length, isUtf8(bytes, from, length) ? UTF_8 : WINDOWS);
  }

  /** Whether the bytes are valid UTF-8. */
  public static boolean isUtf8(byte[] bytes, int from, int length) {
    return !UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes, from, length), CharBuffer.allocate(length), true)
        .isError();
  }

  /** Whether the bytes begin with these. */
  public static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }
}
