package dev.locus.api.roots;

import dev.locus.api.BadInputException;

/** The precision of roots, and the work allowed for them. */
public final class RootOptions {
  /** The digits that determine a double, which is the default. */
  public static final int DOUBLE_DIGITS = 17;

  private static final int MAX_DIGITS = 1_000_000;
  private static final RootOptions DEFAULTS = new RootOptions(DOUBLE_DIGITS, 200_000);

  private final int digits;
  private final int maxPaths;

  private RootOptions(int digits, int maxPaths) {
    this.digits = digits;
    this.maxPaths = maxPaths;
  }

  /** 17 digits, and at most 200,000 paths. */
  public static RootOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the significant digits of each coordinate. */
  public RootOptions withDigits(int count) {
    if (count < 1 || count > MAX_DIGITS) {
      throw new BadInputException("digits must be from 1 to " + MAX_DIGITS + ", not " + count);
    }
    return new RootOptions(count, maxPaths);
  }

  /** Refuses a homotopy with more paths than this. */
  public RootOptions withMaxPaths(int count) {
    if (count < 1) {
      throw new BadInputException("the limit on paths must be positive, not " + count);
    }
    return new RootOptions(digits, count);
  }

  public int digits() {
    return digits;
  }

  public int maxPaths() {
    return maxPaths;
  }
}
