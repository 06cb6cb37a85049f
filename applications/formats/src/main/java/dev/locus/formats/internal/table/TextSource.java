package dev.locus.formats.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.api.BadInputException;
import dev.locus.formats.TableOptions;
import dev.locus.formats.internal.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Delimited text, cut into chunks of whole rows that threads can parse independently. */
final class TextSource implements Source {
  private static final int SAMPLE_BYTES = 1 << 18;
  private static final int CHUNK_BYTES = 1 << 20;
  private static final int MAX_ROW_BYTES = 1 << 23;
  private static final Pattern DECLARED = Pattern.compile("\"?sep=([ -~\\t])\"?(?=[\\r\\n])");

  private final InputStream in;
  private final @Nullable Reader wide;
  private final Optional<Charset> given;
  private final List<String> notes = new ArrayList<>();
  private final List<RawRow> sample;
  private final char delimiter;
  private byte[] rest = new byte[0];
  private long line = 1;
  private boolean ended;

  /** Whole rows, as UTF-8 or in a code page. */
  final class Chunk implements Batch {
    final byte[] bytes;
    final int length;
    final int lines;
    final boolean quoted;
    private final long firstLine;

    private Chunk(byte[] bytes, int length, int lines, boolean quoted) {
      this.bytes = bytes;
      this.length = length;
      this.lines = lines;
      this.quoted = quoted;
      this.firstLine = line;
    }

    @Override
    public List<RawRow> rows() {
      return Delimiters.split(text(), delimiter, firstLine);
    }

    private Charset charset() {
      return given.orElseGet(() -> Encoding.isUtf8(bytes, 0, length) ? UTF_8 : Encoding.WINDOWS);
    }

    private String text() {
      return new String(bytes, 0, length, charset());
    }
  }

  TextSource(InputStream in, Encoding encoding, TableOptions options) throws IOException {
    this.in = in;
    in.skipNBytes(encoding.markLength());
    boolean isWide = !encoding.charset().equals(UTF_8);
    wide = isWide ? new InputStreamReader(in, encoding.charset()) : null;
    given = isWide || encoding.markLength() > 0 ? Optional.of(UTF_8) : options.encoding();
    Chunk first = read(SAMPLE_BYTES);
    String text = first == null ? "" : first.text();
    if (first != null && given.isEmpty() && !first.charset().equals(UTF_8)) {
      notes.add(
          "The file is not UTF-8 and was read as Windows-1252; if names look wrong, use"
              + " --encoding.");
    }
    Matcher declared = DECLARED.matcher(text);
    boolean declares = declared.lookingAt();
    String body = declares ? text.substring(declared.end()) : text;
    delimiter =
        options
            .delimiter()
            .orElseGet(
                () ->
                    declares
                        ? declared.group(1).charAt(0)
                        : Delimiters.detect(body, options.decimal().equals(Optional.of(','))));
    sample = Delimiters.split(body, delimiter, 1);
  }

  @Override
  public List<RawRow> sample() {
    return sample;
  }

  @Override
  public @Nullable Batch next() throws IOException {
    return read(CHUNK_BYTES);
  }

  @Override
  public char delimiter() {
    return delimiter;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private @Nullable Chunk read(int size) throws IOException {
    while (true) {
      byte[] bytes = Arrays.copyOf(rest, rest.length + size);
      int length = rest.length + fill(bytes, rest.length);
      if (length == 0) {
        return null;
      }
      Chunk chunk = cut(bytes, length, ended);
      rest = Arrays.copyOfRange(bytes, chunk.length, length);
      line += chunk.lines;
      if (chunk.length > 0) {
        return chunk;
      } else if (length > MAX_ROW_BYTES) {
        throw new BadInputException(
            "line "
                + line
                + ": a row of more than "
                + (MAX_ROW_BYTES >> 20)
                + " MB; is a quote left open?");
      }
    }
  }

  private int fill(byte[] bytes, int from) throws IOException {
    int room = bytes.length - from;
    if (ended) {
      return 0;
    } else if (wide == null) {
      int count = in.readNBytes(bytes, from, room);
      ended = count < room;
      return count;
    }
    // A character takes at most three bytes of UTF-8, and a surrogate pair stays together.
    CharBuffer text = CharBuffer.allocate(room / 3).limit(room / 3 - 1);
    while (!ended && text.hasRemaining()) {
      ended = wide.read(text) < 0;
      if (!text.hasRemaining() && Character.isHighSurrogate(text.get(text.position() - 1))) {
        text.limit(text.capacity());
      }
    }
    byte[] encoded = text.flip().toString().getBytes(UTF_8);
    System.arraycopy(encoded, 0, bytes, from, encoded.length);
    return encoded.length;
  }

  /**
   * The chunk that ends with the last line end outside quotes or, at the file's end, with the
   * bytes.
   */
  private Chunk cut(byte[] bytes, int length, boolean last) {
    int end = 0;
    int lines = 0;
    int linesAtEnd = 0;
    boolean quoted = false;
    boolean inside = false;
    for (int i = 0; i < length; i++) {
      byte b = bytes[i];
      if (b > '"') {
        continue;
      }
      if (b == '"') {
        // A quote within a bare cell, such as an inch mark, opens nothing.
        inside = !inside && (i == 0 || ",;|\t \r\n\"".indexOf(bytes[i - 1]) >= 0);
        quoted = true;
      } else if (b == '\n' || (b == '\r' && i + 1 < length && bytes[i + 1] != '\n')) {
        lines++;
        end = inside ? end : i + 1;
        linesAtEnd = inside ? linesAtEnd : lines;
      }
    }
    if (last && inside) {
      throw new BadInputException(
          "line " + (line + linesAtEnd) + ": a quote opens here and is never closed");
    }
    return new Chunk(bytes, last ? length : end, last ? lines : linesAtEnd, quoted);
  }
}
