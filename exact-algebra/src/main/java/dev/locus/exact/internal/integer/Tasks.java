package dev.locus.exact.internal.integer;

import dev.locus.api.spi.Context;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Spreads tasks over the run's threads only if they are worth waking a thread for. */
public final class Tasks {
  private static final double WORTH_A_THREAD = 2e6;

  private Tasks() {}

  /** Runs tasks 0 to {@code count - 1}, each of about this many word operations. */
  public static void run(Context context, int count, double operations, IntConsumer task) {
    if (count * operations >= WORTH_A_THREAD) {
      context.parallel(count, task);
    } else {
      context.checkpoint();
      IntStream.range(0, count).forEach(task);
    }
  }

  /** About the operations in a product of two numbers of these lengths. */
  public static double product(int bits, int otherBits) {
    return 20 + (double) Words.needed(bits) * Words.needed(otherBits);
  }
}
