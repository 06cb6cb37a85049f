package dev.locus.formats.internal.seismic;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.oilfield.Gather;
import dev.locus.formats.GatherOptions;
import dev.locus.formats.internal.InputFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Cuts one gather out of a trace file. Only its traces are held in memory. */
public final class GatherReader {
  /** The headers that are inspected to see how a file is sorted. */
  private static final int INSPECTED = 4096;

  /** The least mean number of consecutive traces that share a key by which the file is sorted. */
  private static final int MIN_FOLD = 6;

  private static final int BYTES_PER_SAMPLE = 64;
  private static final List<Field> KEYS =
      List.of(Field.SHOT, Field.SOURCE_POINT, Field.CDP, Field.SOURCE_X, Field.SOURCE_Y);

  /** Trace identification codes of dead, dummy and auxiliary traces. */
  private static final Set<Integer> NOT_SEISMIC = Set.of(2, 3, 4, 5, 6, 7, 8);

  private final TraceFile file;
  private final GatherOptions options;
  private final List<String> notes = new ArrayList<>();

  private GatherReader(TraceFile file, GatherOptions options) {
    this.file = file;
    this.options = options;
  }

  public static Gather read(Path path, GatherOptions options) {
    if (!Files.isRegularFile(path) || path.equals(InputFile.STANDARD_INPUT)) {
      byte[] all = InputFile.bytes(path);
      return read(
          path,
          (position, length) ->
              ByteBuffer.wrap(Arrays.copyOfRange(all, (int) position, (int) position + length)),
          all.length,
          options);
    }
    try (FileChannel channel = FileChannel.open(path)) {
      return read(
          path, (position, length) -> fill(channel, position, length), channel.size(), options);
    } catch (IOException e) {
      throw InputFile.failure(path, e);
    } catch (UncheckedIOException e) {
      throw InputFile.failure(path, Objects.requireNonNull(e.getCause()));
    }
  }

  private static Gather read(Path path, TraceFile.Bytes bytes, long size, GatherOptions options) {
    try {
      return new GatherReader(TraceFile.of(bytes, size), options).gather();
    } catch (BadInputException e) {
      throw e.at(InputFile.name(path));
    }
  }

  private static ByteBuffer fill(FileChannel channel, long position, int length) {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    try {
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, position + buffer.position()) < 0) {
          throw new EOFException("the file shrank while it was read");
        }
      }
      return buffer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Gather gather() {
    long[] members = members();
    List<ByteBuffer> headers = Arrays.stream(members).mapToObj(file::header).toList();
    double[] offsets = Offsets.of(headers, options, file.inFeet(), notes);
    double interval = options.interval().orElse(file.interval(headers.get(0)) / 1e6);
    if (interval == 0) {
      throw new BadInputException("no header gives the sample interval; set it with --interval");
    }
    double start = headers.stream().mapToInt(Field.DELAY::get).min().orElseThrow() / 1e3;
    List<float[]> traces = new ArrayList<>();
    DoubleStream.Builder live = DoubleStream.builder();
    for (int i = 0; i < members.length; i++) {
      ByteBuffer header = headers.get(i);
      if (options.interval().isEmpty() && file.interval(header) != file.interval(headers.get(0))) {
        throw new BadInputException(
            "trace "
                + (members[i] + 1)
                + " has another sample interval than the first; set one with --interval");
      }
      long delay = Math.round((Field.DELAY.get(header) / 1e3 - start) / interval);
      Optional<float[]> trace =
          NOT_SEISMIC.contains(Field.TRACE_KIND.get(header))
              ? Optional.empty()
              : delayed(file.trace(members[i]), (int) Math.min(delay, file.samples));
      if (trace.isPresent()) {
        traces.add(trace.get());
        live.add(offsets[i]);
      }
    }
    if (traces.isEmpty()) {
      throw new BadInputException("every trace of the gather is dead, zero or not finite");
    } else if (traces.size() < members.length) {
      notes.add(
          "Left out "
              + Numerals.count((long) members.length - traces.size(), "trace")
              + ": dead, auxiliary, zero or not finite.");
    }
    return new Gather(
        live.build().toArray(), traces.toArray(float[][]::new), start, interval, notes);
  }

  /** The samples on the gather's time axis, unless all are zero or one is not finite. */
  private static Optional<float[]> delayed(double[] samples, int delay) {
    float[] trace = new float[samples.length];
    double size = 0;
    for (int j = delay; j < trace.length; j++) {
      trace[j] = (float) samples[j - delay];
      size += Math.abs(trace[j]);
    }
    return size > 0 && Double.isFinite(size) ? Optional.of(trace) : Optional.empty();
  }

  /** The positions of the gather's traces. */
  private long[] members() {
    long limit = Runtime.getRuntime().maxMemory() / BYTES_PER_SAMPLE / (file.samples + 16);
    boolean byNumber = options.cdp().isPresent() || options.shot().isPresent();
    long[] members =
        (byNumber ? LongStream.range(0, file.traces()).filter(this::isWanted) : run())
            .limit(limit + 1)
            .toArray();
    if (members.length == 0) {
      throw new BadInputException(
          "no trace has that number; the first has CDP "
              + Field.CDP.get(file.header(0))
              + " and shot "
              + Field.SHOT.get(file.header(0)));
    } else if (members.length > limit) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "the gather has more than the "
              + Numerals.count(limit, "trace")
              + " that fit the heap; choose one with --cdp or --shot, or raise the heap with"
              + " LOCUS_OPTS=-Xmx...");
    }
    return members;
  }

  private boolean isWanted(long trace) {
    ByteBuffer header = file.header(trace);
    return options.cdp().stream().allMatch(cdp -> cdp == Field.CDP.get(header))
        && options.shot().stream().allMatch(shot -> shot == Field.SHOT.get(header));
  }

  /** The chosen run of traces that share the key by which the file is sorted. */
  private LongStream run() {
    Optional<Field> key = sortKey();
    long first = 0;
    long end = 0;
    for (int index = 1; index <= options.index(); index++) {
      if (end == file.traces()) {
        throw new BadInputException(
            "holds "
                + Numerals.count(index - 1L, "gather")
                + ", so there is no gather "
                + options.index());
      }
      first = end;
      end = key.isPresent() ? endOfRun(key.get(), first) : file.traces();
    }
    if (end - first < file.traces()) {
      notes.add(
          "Read gather "
              + options.index()
              + ", traces "
              + (first + 1)
              + " to "
              + end
              + " of "
              + file.traces()
              + "; choose another with --gather, --cdp or --shot.");
    }
    return LongStream.range(first, end);
  }

  private long endOfRun(Field key, long first) {
    int value = key.get(file.header(first));
    return LongStream.range(first, file.traces())
        .filter(trace -> key.get(file.header(trace)) != value)
        .findFirst()
        .orElse(file.traces());
  }

  /** The first key that changes, but only every several traces. */
  private Optional<Field> sortKey() {
    List<ByteBuffer> headers =
        LongStream.range(0, Math.min(INSPECTED, file.traces())).mapToObj(file::header).toList();
    ByteBuffer last = file.header(file.traces() - 1);
    return KEYS.stream()
        .filter(
            key -> {
              long runs =
                  1
                      + IntStream.range(1, headers.size())
                          .filter(i -> key.get(headers.get(i)) != key.get(headers.get(i - 1)))
                          .count();
              return (runs > 1 || key.get(last) != key.get(headers.get(0)))
                  && headers.size() >= MIN_FOLD * runs;
            })
        .findFirst();
  }
}
