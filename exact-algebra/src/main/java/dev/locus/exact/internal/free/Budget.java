package dev.locus.exact.internal.free;

import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import java.time.Duration;
import java.util.Optional;

/**
 * What one computation may spend. Work is counted in units of about one operation on small exact
 * coefficients, so that a run that it cuts ends at the same point on every machine.
 */
public final class Budget {
  /** The resource that ran out. */
  public enum Limit {
    WORK,
    TIME,
    MEMORY
  }

  /** Unwinds the step that passed a limit. Earlier steps keep their results. */
  public static final class Exhausted extends RuntimeException {
    private final Limit limit;

    Exhausted(Limit limit) {
      super(limit.name(), null, false, false);
      this.limit = limit;
    }

    public Limit limit() {
      return limit;
    }
  }

  private static final long CHECK_EVERY = 2_000;
  private static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 4;

  private final Context context;
  private final long maxWork;
  private final Optional<Duration> maxTime;
  private final long start = System.nanoTime();
  private long work;
  private long nextCheck = 1;

  public Budget(Context context, long maxWork, Optional<Duration> maxTime) {
    this.context = context;
    this.maxWork = maxWork;
    this.maxTime = maxTime;
  }

  /** A budget that only the heap and the run's time-out limit. */
  public static Budget unlimited(Context context) {
    return new Budget(context, Long.MAX_VALUE, Optional.empty());
  }

  public Context context() {
    return context;
  }

  public long spent() {
    return work;
  }

  /** Counts work. Only one thread may do so. */
  public void spend(long units) {
    work += units;
    if (work > maxWork) {
      throw new Exhausted(Limit.WORK);
    }
    if (work >= nextCheck) {
      nextCheck = work + CHECK_EVERY;
      checkTime();
    }
  }

  /** Looks at the clock, from any thread. */
  public void checkTime() {
    context.checkpoint();
    if (maxTime.isPresent()
        && Duration.ofNanos(System.nanoTime() - start).compareTo(maxTime.get()) > 0) {
      throw new Exhausted(Limit.TIME);
    }
  }

  /** Refuses a single structure of about this size if it passes a quarter of the heap. */
  public void hold(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new Exhausted(Limit.MEMORY);
    }
  }

  /** The work of one operation on a coefficient, which grows with its length. */
  public static long cost(Object coefficient) {
    if (coefficient instanceof Rational fraction) {
      long words =
          ((long) fraction.numerator().bitLength() + fraction.denominator().bitLength()) / 32;
      return 1 + 2 * words + words * words / 8;
    }
    long characters = coefficient.toString().length();
    return 4 + 2 * characters + characters * characters / 64;
  }

  /** About the bytes of a stored term. */
  static long bytes(Word word, Object coefficient) {
    long digits =
        coefficient instanceof Rational fraction
            ? (fraction.numerator().bitLength() + fraction.denominator().bitLength()) / 8
            : 600;
    return 160 + 4L * word.length() + digits;
  }
}
