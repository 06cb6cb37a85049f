package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Require;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * What to ask of an implicit surface. Immutable: each {@code with} method returns a changed copy.
 */
public final class SurfaceOptions {
  private static final int MAX_DEGREE = 10;
  private static final int MAX_RESOLUTION = 256;

  private OptionalInt degree = OptionalInt.empty();
  private int maxDegree = 6;
  private OptionalDouble tolerance = OptionalDouble.empty();
  private int resolution = 64;
  private boolean trimmed = true;

  private SurfaceOptions() {}

  public static SurfaceOptions defaults() {
    return new SurfaceOptions();
  }

  /** Fits this degree, unless a lower one fits exactly. */
  public SurfaceOptions withDegree(int value) {
    return with(copy -> copy.degree = OptionalInt.of(within("the degree", 1, MAX_DEGREE, value)));
  }

  /** Tries the degrees up to this one; by default 6. */
  public SurfaceOptions withMaxDegree(int value) {
    return with(copy -> copy.maxDegree = within("the degree limit", 1, MAX_DEGREE, value));
  }

  /** Takes the lowest degree whose root mean square distance is at most this. */
  public SurfaceOptions withTolerance(double distance) {
    return with(
        copy -> copy.tolerance = OptionalDouble.of(Require.notNegative("the tolerance", distance)));
  }

  /** Sets the number of mesh cells along the points' longest extent; by default 64. */
  public SurfaceOptions withResolution(int cells) {
    return with(copy -> copy.resolution = within("the resolution", 8, MAX_RESOLUTION, cells));
  }

  /** Whether the mesh keeps only what is near the points; by default it does. */
  public SurfaceOptions withTrimmed(boolean value) {
    return with(copy -> copy.trimmed = value);
  }

  public OptionalInt degree() {
    return degree;
  }

  public int maxDegree() {
    return maxDegree;
  }

  public OptionalDouble tolerance() {
    return tolerance;
  }

  public int resolution() {
    return resolution;
  }

  public boolean trimmed() {
    return trimmed;
  }

  private static int within(String name, int least, int greatest, int value) {
    if (value < least || value > greatest) {
      throw new BadInputException(
          name + " must be from " + least + " to " + greatest + ", not " + value);
    }
    return value;
  }

  private SurfaceOptions with(Consumer<SurfaceOptions> change) {
    SurfaceOptions copy = new SurfaceOptions();
    copy.degree = degree;
    copy.maxDegree = maxDegree;
    copy.tolerance = tolerance;
    copy.resolution = resolution;
    copy.trimmed = trimmed;
    change.accept(copy);
    return copy;
  }
}
