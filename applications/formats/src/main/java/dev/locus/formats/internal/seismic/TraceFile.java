package dev.locus.formats.internal.seismic;

import dev.locus.api.BadInputException;
import dev.locus.formats.internal.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random access to the traces of a SEG-Y or SU file, whose kind and byte order it works out. */
public final class TraceFile {
  private static final List<ByteOrder> ORDERS =
      List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);
  private static final int FEET = 2;

  /** Bytes that can be read at any position. */
  @FunctionalInterface
  interface Bytes {
    ByteBuffer read(long position, int length);
  }

  private final Bytes bytes;
  private final long size;
  private final ByteOrder order;
  private final long first;
  private final SampleFormat format;
  private final Optional<ByteBuffer> fileHeader;
  final int samples;

  private TraceFile(
      Bytes bytes,
      long size,
      ByteOrder order,
      long first,
      SampleFormat format,
      int samples,
      Optional<ByteBuffer> fileHeader) {
    this.bytes = bytes;
    this.size = size;
    this.order = order;
    this.first = first;
    this.format = format;
    this.samples = samples;
    this.fileHeader = fileHeader;
  }

  /** Whether the name, or else the content, is that of a trace file rather than a table. */
  public static boolean isTraceFile(Path file) {
    if (hasEnding(file, "su|sgy|segy|seg") || file.equals(InputFile.STANDARD_INPUT)) {
      return true;
    } else if (hasEnding(file, "csv|tsv|txt|xlsx?|gz") || !Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = InputFile.open(file)) {
      String start = new String(in.readNBytes(Field.FILE_HEADER), StandardCharsets.ISO_8859_1);
      return start.contains("\0\0\0\0\0\0") && !start.startsWith("PK");
    } catch (IOException e) {
      throw InputFile.failure(file, e);
    }
  }

  static boolean hasEnding(Path file, String endings) {
    return file.toString().matches("(?is).*\\.(" + endings + ")");
  }

  /**
   * Tries both kinds in both byte orders, and takes the reading that fits the bytes best.
   *
   * @throws BadInputException if none fits, or the last trace is incomplete
   */
  static TraceFile of(Bytes bytes, long size) {
    TraceFile best =
        ORDERS.stream()
            .flatMap(
                order ->
                    Stream.concat(
                        segy(bytes, size, order).stream(), su(bytes, size, order).stream()))
            .max(Comparator.comparingDouble(TraceFile::evidence))
            .filter(file -> file.evidence() >= 2)
            .orElseThrow(
                () ->
                    new BadInputException(
                        size == 0
                            ? "is empty"
                            : "is not a SEG-Y or SU file, or is cut before the end of its first"
                                + " trace"));
    long rest = (size - best.first) % best.length();
    if (rest != 0 || best.traces() == 0) {
      throw new BadInputException(
          "is cut: trace "
              + (best.traces() + 1)
              + " has "
              + rest
              + " of its "
              + best.length()
              + " bytes (or the traces differ in length)");
    }
    return best;
  }

  private static Optional<TraceFile> segy(Bytes bytes, long size, ByteOrder order) {
    if (size < Field.FILE_HEADER) {
      return Optional.empty();
    }
    ByteBuffer header = bytes.read(0, Field.FILE_HEADER).order(order);
    int extended =
        Field.FILE_REVISION.get(header) == 0 ? 0 : Field.FILE_EXTENDED_HEADERS.get(header);
    long first =
        extended < 0
            ? afterEndText(bytes, size)
            : Field.FILE_HEADER + (long) extended * Field.TEXT_HEADER;
    int inTrace =
        first + Field.TRACE_HEADER <= size
            ? Field.SAMPLES.unsigned(bytes.read(first, Field.TRACE_HEADER).order(order))
            : 0;
    // Either count of samples may be stale or unset.
    return SampleFormat.of(Field.FILE_FORMAT.get(header))
        .filter(format -> first <= size)
        .flatMap(
            format ->
                IntStream.of(Field.FILE_SAMPLES.unsigned(header), inTrace)
                    .filter(samples -> samples > 0)
                    .mapToObj(
                        samples ->
                            new TraceFile(
                                bytes, size, order, first, format, samples, Optional.of(header)))
                    .max(Comparator.comparingDouble(TraceFile::evidence)));
  }

  /** Where the traces start if the number of extended headers is left open. */
  private static long afterEndText(Bytes bytes, long size) {
    long position = Field.FILE_HEADER;
    for (int k = 0; k < 1000 && position + Field.TEXT_HEADER <= size; k++) {
      byte[] text = bytes.read(position, Field.TEXT_HEADER).array();
      position += Field.TEXT_HEADER;
      if (Stream.of(StandardCharsets.US_ASCII, Charset.forName("IBM037"))
          .anyMatch(charset -> new String(text, charset).contains("EndText"))) {
        return position;
      }
    }
    return Field.FILE_HEADER;
  }

  private static Optional<TraceFile> su(Bytes bytes, long size, ByteOrder order) {
    int samples =
        size < Field.TRACE_HEADER
            ? 0
            : Field.SAMPLES.unsigned(bytes.read(0, Field.TRACE_HEADER).order(order));
    return samples == 0
        ? Optional.empty()
        : Optional.of(
            new TraceFile(bytes, size, order, 0, SampleFormat.FLOAT, samples, Optional.empty()));
  }

  /** How well this reading fits: 2 for each strong sign, and up to 1 for ordinary numbers. */
  private double evidence() {
    boolean second = first + length() + Field.TRACE_HEADER <= size;
    boolean repeats =
        second
            && Field.SAMPLES.unsigned(header(1)) == samples
            && (fileHeader.isPresent() || !isText(header(1)));
    double ordinary =
        traces() == 0
            ? 0
            : Arrays.stream(trace(traces() / 2))
                .map(
                    value ->
                        value == 0 || (Math.abs(value) > 1e-15 && Math.abs(value) < 1e15) ? 1 : 0)
                .average()
                .orElse(0);
    return (fileHeader.isPresent() ? 2 : 0)
        + (repeats ? 2 : 0)
        + ((size - first) % length() == 0 ? 2 : 0)
        + ordinary;
  }

  private static boolean isText(ByteBuffer header) {
    return IntStream.range(0, Field.TRACE_HEADER).noneMatch(k -> header.get(k) == 0);
  }

  long traces() {
    return (size - first) / length();
  }

  boolean inFeet() {
    return fileHeader.filter(header -> Field.FILE_UNITS.get(header) == FEET).isPresent();
  }

  /** The sample interval in microseconds; 0 if no header gives it. */
  int interval(ByteBuffer traceHeader) {
    int own = Field.INTERVAL.unsigned(traceHeader);
    return own > 0 ? own : fileHeader.map(Field.FILE_INTERVAL::unsigned).orElse(0);
  }

  ByteBuffer header(long trace) {
    return bytes.read(first + trace * length(), Field.TRACE_HEADER).order(order);
  }

  double[] trace(long trace) {
    ByteBuffer data =
        bytes
            .read(first + trace * length() + Field.TRACE_HEADER, samples * format.bytes)
            .order(order);
    return IntStream.range(0, samples).mapToDouble(j -> format.read(data, j)).toArray();
  }

  private int length() {
    return Field.TRACE_HEADER + samples * format.bytes;
  }
}
