package dev.locus.api.internal;

import dev.locus.api.BadInputException;

/** Checks of options, with errors that quote the offending value. */
public final class Require {
  private Require() {}

  /** The value, if it is finite and not negative. */
  public static double notNegative(String name, double value) {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw new BadInputException(
          name + " must be a finite number that is not negative, not " + Numerals.exact(value));
    }
    return value;
  }

  /** The value, if it is at least {@code least}. */
  public static int atLeast(String name, int least, int value) {
    if (value < least) {
      throw new BadInputException(name + " must be at least " + least + ", not " + value);
    }
    return value;
  }
}
