package dev.locus.formats;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Require;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * Which gather of a file to read, and what its headers do not say. Immutable: each {@code with}
 * method returns a changed copy.
 */
public final class GatherOptions {
  private int index = 1;
  private OptionalInt cdp = OptionalInt.empty();
  private OptionalInt shot = OptionalInt.empty();
  private OptionalDouble spacing = OptionalDouble.empty();
  private double nearOffset;
  private boolean farFirst;
  private boolean feet;
  private OptionalDouble interval = OptionalDouble.empty();

  private GatherOptions() {}

  /** The first gather, with the offsets that its headers give. */
  public static GatherOptions defaults() {
    return new GatherOptions();
  }

  /** Reads the gather at this position, counted from 1. */
  public GatherOptions withIndex(int position) {
    return with(copy -> copy.index = Require.atLeast("the gather", 1, position));
  }

  /** Reads the traces with this CDP number, wherever they lie in the file. */
  public GatherOptions withCdp(int number) {
    return with(copy -> copy.cdp = OptionalInt.of(number));
  }

  /** Reads the traces with this field record number, wherever they lie in the file. */
  public GatherOptions withShot(int number) {
    return with(copy -> copy.shot = OptionalInt.of(number));
  }

  /**
   * Replaces the headers' offsets by evenly spaced ones, which rise or fall from trace to trace.
   */
  public GatherOptions withOffsets(double near, double step, boolean farTraceFirst) {
    if (!Double.isFinite(near) || !Double.isFinite(step) || step == 0) {
      throw new BadInputException(
          "the near offset and spacing must be finite, and the spacing not 0");
    }
    return with(
        copy -> {
          copy.nearOffset = near;
          copy.spacing = OptionalDouble.of(step);
          copy.farFirst = farTraceFirst;
        });
  }

  /** Takes lengths in headers and options as feet, whatever the file says. */
  public GatherOptions withFeet(boolean value) {
    return with(copy -> copy.feet = value);
  }

  /** Replaces the headers' sample interval, in seconds. */
  public GatherOptions withInterval(double seconds) {
    if (!(seconds >= 1e-12 && seconds <= 1)) {
      throw new BadInputException(
          "the sample interval must be positive and at most 1 s, not " + Numerals.exact(seconds));
    }
    return with(copy -> copy.interval = OptionalDouble.of(seconds));
  }

  public int index() {
    return index;
  }

  public OptionalInt cdp() {
    return cdp;
  }

  public OptionalInt shot() {
    return shot;
  }

  public OptionalDouble spacing() {
    return spacing;
  }

  public double nearOffset() {
    return nearOffset;
  }

  public boolean farFirst() {
    return farFirst;
  }

  public boolean feet() {
    return feet;
  }

  public OptionalDouble interval() {
    return interval;
  }

  private GatherOptions with(Consumer<GatherOptions> change) {
    GatherOptions copy = new GatherOptions();
    copy.index = index;
    copy.cdp = cdp;
    copy.shot = shot;
    copy.spacing = spacing;
    copy.nearOffset = nearOffset;
    copy.farFirst = farFirst;
    copy.feet = feet;
    copy.interval = interval;
    change.accept(copy);
    return copy;
  }
}
