package dev.locus.formats.internal.seismic;

import dev.locus.api.BadInputException;
import dev.locus.formats.GatherOptions;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the distances from source to receivers: from options, offset headers or coordinates. */
final class Offsets {
  static final double FOOT = 0.3048;
  private static final double METRES_PER_DEGREE = 111_195;
  private static final int ARC_SECONDS = 2;
  private static final int DEGREES_MINUTES_SECONDS = 4;

  private Offsets() {}

  /** The offset of each trace, in metres. */
  static double[] of(
      List<ByteBuffer> headers, GatherOptions options, boolean fileInFeet, List<String> notes) {
    double unit = options.feet() || fileInFeet ? FOOT : 1;
    if (fileInFeet && !options.feet()) {
      notes.add("The file measures in feet; results are in metres.");
    }
    int count = headers.size();
    if (options.spacing().isPresent()) {
      return IntStream.range(0, count)
          .mapToDouble(
              i ->
                  unit
                      * (options.nearOffset()
                          + options.spacing().getAsDouble()
                              * (options.farFirst() ? count - 1 - i : i)))
          .toArray();
    }
    double[] stated =
        headers.stream().mapToDouble(header -> unit * Field.OFFSET.get(header)).toArray();
    double[] surveyed = headers.stream().mapToDouble(header -> distance(header, unit)).toArray();
    if (varies(stated)) {
      // Offset headers hold whole numbers; coordinates that agree with them are more exact.
      boolean agree =
          IntStream.range(0, count)
              .allMatch(i -> Math.abs(Math.abs(stated[i]) - surveyed[i]) <= 0.5 * unit);
      return agree
          ? IntStream.range(0, count)
              .mapToDouble(i -> Math.copySign(surveyed[i], stated[i]))
              .toArray()
          : stated;
    } else if (varies(surveyed) && headers.stream().anyMatch(Offsets::hasReceiver)) {
      notes.add("Took the offsets from the source and receiver coordinates.");
      return surveyed;
    }
    throw new BadInputException(
        "the gather has no offsets: all "
            + count
            + " offset headers say "
            + Field.OFFSET.get(headers.get(0))
            + ", and the coordinates give none; set --spacing and --near-offset, with --far-first"
            + " if the far trace comes first");
  }

  private static boolean varies(double[] offsets) {
    return Arrays.stream(offsets).anyMatch(offset -> Math.abs(offset - offsets[0]) > 1e-6);
  }

  /** A stacked section has a position in the source fields alone. */
  private static boolean hasReceiver(ByteBuffer header) {
    return Field.RECEIVER_X.get(header) != 0 || Field.RECEIVER_Y.get(header) != 0;
  }

  private static double distance(ByteBuffer header, double unit) {
    double x = coordinate(header, Field.RECEIVER_X) - coordinate(header, Field.SOURCE_X);
    double y = coordinate(header, Field.RECEIVER_Y) - coordinate(header, Field.SOURCE_Y);
    int units = Field.COORDINATE_UNITS.get(header);
    return units >= ARC_SECONDS && units <= DEGREES_MINUTES_SECONDS
        ? METRES_PER_DEGREE
            * Math.hypot(x * Math.cos(Math.toRadians(coordinate(header, Field.SOURCE_Y))), y)
        : unit * Math.hypot(x, y);
  }

  /**
   * A coordinate after its scalar, which multiplies if positive and divides if negative; an angle
   * in degrees.
   */
  private static double coordinate(ByteBuffer header, Field field) {
    int scalar = Field.COORDINATE_SCALAR.get(header);
    double value =
        scalar < 0
            ? field.get(header) / (double) -scalar
            : field.get(header) * (double) Math.max(1, scalar);
    return switch (Field.COORDINATE_UNITS.get(header)) {
      case ARC_SECONDS -> value / 3600;
      case DEGREES_MINUTES_SECONDS ->
          (long) (value / 10_000) + (long) (value % 10_000 / 100) / 60.0 + value % 100 / 3600;
      default -> value;
    };
  }
}
