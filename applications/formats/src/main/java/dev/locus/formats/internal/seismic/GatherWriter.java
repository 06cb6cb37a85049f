package dev.locus.formats.internal.seismic;

import dev.locus.api.BadInputException;
import dev.locus.api.oilfield.Gather;
import dev.locus.formats.internal.OutputFile;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes a gather as big-endian IEEE floats, in SU or SEG-Y revision 1. */
public final class GatherWriter {
  private static final int MAX_SHORT = 0xffff;
  private static final int CENTIMETRES = 100;

  private GatherWriter() {}

  public static void write(Gather gather, Path file) {
    long microseconds = Math.round(gather.interval() * 1e6);
    if (gather.samples() > MAX_SHORT
        || microseconds > MAX_SHORT
        || Math.abs(microseconds / 1e6 / gather.interval() - 1) > 1e-6) {
      throw new BadInputException(
          file
              + ": trace headers hold at most 65,535 samples, a whole number of microseconds up to"
              + " 65,535 apart");
    }
    if (Math.abs(gather.startTime()) > 32
        || IntStream.range(0, gather.traces()).anyMatch(i -> Math.abs(gather.offset(i)) > 2e7)) {
      throw new BadInputException(
          file + ": trace headers hold delays up to 32 s and offsets up to 20,000 km");
    }
    OutputFile.write(
        file,
        out -> {
          if (!TraceFile.hasEnding(file, "su")) {
            out.write(fileHeader(gather, microseconds));
          }
          for (int i = 0; i < gather.traces(); i++) {
            out.write(trace(gather, i, microseconds));
          }
        });
  }

  private static byte[] fileHeader(Gather gather, long microseconds) {
    ByteBuffer header = ByteBuffer.allocate(Field.FILE_HEADER);
    Map<Integer, String> cards =
        Map.of(1, "ONE GATHER, WRITTEN BY LOCUS", 39, "SEG Y REV1", 40, "END TEXTUAL HEADER");
    for (int line = 1; line <= 40; line++) {
      header.put(
          String.format(Locale.ROOT, "C%2d %-76s", line, cards.getOrDefault(line, ""))
              .getBytes(Charset.forName("IBM037")));
    }
    Field.FILE_INTERVAL.put(header, microseconds);
    Field.FILE_SAMPLES.put(header, gather.samples());
    Field.FILE_FORMAT.put(header, SampleFormat.FLOAT.code);
    Field.FILE_UNITS.put(header, 1);
    Field.FILE_REVISION.put(header, 0x100);
    Field.FILE_FIXED_LENGTH.put(header, 1);
    return header.array();
  }

  private static byte[] trace(Gather gather, int index, long microseconds) {
    ByteBuffer trace = ByteBuffer.allocate(Field.TRACE_HEADER + Float.BYTES * gather.samples());
    Field.SEQUENCE.put(trace, index + 1L);
    Field.SHOT.put(trace, 1);
    Field.TRACE_KIND.put(trace, 1);
    Field.OFFSET.put(trace, Math.round(gather.offset(index)));
    Field.COORDINATE_SCALAR.put(trace, -CENTIMETRES);
    Field.RECEIVER_X.put(trace, Math.round(gather.offset(index) * CENTIMETRES));
    Field.DELAY.put(trace, Math.round(gather.startTime() * 1e3));
    Field.SAMPLES.put(trace, gather.samples());
    Field.INTERVAL.put(trace, microseconds);
    trace.position(Field.TRACE_HEADER).asFloatBuffer().put(gather.trace(index));
    return trace.array();
  }
}
