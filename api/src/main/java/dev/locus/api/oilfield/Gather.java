package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import java.util.Arrays;
import java.util.List;

/** Seismic traces on one time axis, each with its distance from the source. Immutable. */
public final class Gather {
  private final double[] offsets;
  private final float[][] traces;
  private final double startTime;
  private final double interval;
  private final List<String> notes;

  /**
   * Copies the traces.
   *
   * @param offsets the signed distance from source to receiver of each trace, in metres
   * @param traces the finite samples of each trace, equally many
   * @param startTime the time of the first sample after the shot, in seconds
   * @param interval the time between samples, in seconds
   * @param notes what was left out or assumed in reading, a sentence each
   */
  public Gather(
      double[] offsets, float[][] traces, double startTime, double interval, List<String> notes) {
    if (traces.length == 0 || traces.length != offsets.length || traces[0].length == 0) {
      throw new BadInputException("a gather needs traces with samples, and one offset for each");
    }
    if (!(interval > 0 && Double.isFinite(interval) && Double.isFinite(startTime))) {
      throw new BadInputException(
          "a gather needs a finite start time and a positive sample interval");
    }
    for (int i = 0; i < traces.length; i++) {
      boolean sound = Double.isFinite(offsets[i]) && traces[i].length == traces[0].length;
      for (float sample : traces[i]) {
        sound &= Float.isFinite(sample);
      }
      if (!sound) {
        throw new BadInputException(
            "trace "
                + (i + 1)
                + " needs a finite offset and "
                + Numerals.count(traces[0].length, "finite sample"));
      }
    }
    this.offsets = offsets.clone();
    this.traces = Arrays.stream(traces).map(float[]::clone).toArray(float[][]::new);
    this.startTime = startTime;
    this.interval = interval;
    this.notes = List.copyOf(notes);
  }

  /** The number of traces. */
  public int traces() {
    return traces.length;
  }

  /** The number of samples in each trace. */
  public int samples() {
    return traces[0].length;
  }

  /** The signed offset of a trace, in metres. */
  public double offset(int trace) {
    return offsets[trace];
  }

  /** A copy of a trace's samples. */
  public float[] trace(int index) {
    return traces[index].clone();
  }

  /** The time of the first sample, in seconds. */
  public double startTime() {
    return startTime;
  }

  /** The time between samples, in seconds. */
  public double interval() {
    return interval;
  }

  /** What was left out or assumed in reading. */
  public List<String> notes() {
    return notes;
  }
}
