package dev.locus.exact.internal.generalised;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;

/**
 * Counts the steps of one thread's exact computation, and ends it at a limit, at the run's
 * time-out, or before the heap is full. A step is about one operation on short numbers.
 */
public final class Effort {
  private static final long DEFAULT_LIMIT = 500_000_000;
  private static final long STRIDE = 1 << 12;
  private static final double CROWDED = 0.85;
  private static final double FULL = 0.7;

  private final long limit;
  private final String remedy;
  private final Runnable checkpoint;
  private long spent;
  private long nextLook;

  /**
   * Allows this many steps.
   *
   * @param remedy how the user raises the limit
   */
  public Effort(long limit, String remedy, Runnable checkpoint) {
    this.limit = limit;
    this.remedy = remedy;
    this.checkpoint = checkpoint;
  }

  /** The effort of a run: a minute or two of steps, unless its user has set a time-out instead. */
  public static Effort of(Context context) {
    return new Effort(
        context.settings().timeout().isPresent() ? Long.MAX_VALUE : DEFAULT_LIMIT,
        "--timeout SECONDS replaces this limit",
        context::checkpoint);
  }

  /** An effort that only the heap limits. */
  public static Effort unlimited() {
    return new Effort(Long.MAX_VALUE, "", () -> {});
  }

  public void spend(long steps) {
    spent += steps;
    if (spent >= nextLook) {
      nextLook = spent + STRIDE;
      checkpoint.run();
      if (spent > limit) {
        throw new NoAnswerException(
            NoAnswerException.Reason.LIMIT,
            "no answer within the limit of " + Numerals.count(limit, "step") + "; " + remedy);
      }
      reserve(0);
    }
  }

  /** Pays for having computed a number, by its length, and returns it. */
  public <C> C paid(C number) {
    long words =
        number instanceof Rational fraction
            ? (fraction.numerator().bitLength() + (long) fraction.denominator().bitLength()) >> 6
            : 0;
    // Fractions need gcds, which are quadratic; sums of integers are linear.
    spend(
        1
            + (number instanceof Rational fraction && !fraction.isInteger()
                ? words * (8 + words / 4)
                : words / 4));
    return number;
  }

  /** Refuses to go on unless this many bytes are free. */
  public static void reserve(double bytes) {
    if (heapShare(bytes) > CROWDED) {
      System.gc();
      if (heapShare(bytes) > FULL) {
        throw new NoAnswerException(
            NoAnswerException.Reason.LIMIT,
            "this needs more than the heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB; raise it with LOCUS_OPTS=-Xmx...");
      }
    }
  }

  private static double heapShare(double extra) {
    Runtime runtime = Runtime.getRuntime();
    return (runtime.totalMemory() - runtime.freeMemory() + extra) / runtime.maxMemory();
  }
}
