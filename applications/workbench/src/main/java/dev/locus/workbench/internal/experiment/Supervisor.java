package dev.locus.workbench.internal.experiment;

import dev.locus.workbench.internal.Run;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Runs work on a thread of its own, so that neither a crash nor a solver that ignores the clock
 * ends the experiment.
 */
final class Supervisor {
  /** How long work may take to notice that it was interrupted. */
  private static final long GRACE_MILLIS = 1000;

  private final long start = System.nanoTime();
  private final long allowedNanos;
  private int abandoned;

  /** The time of the whole run is up, or its caller was interrupted. */
  static final class Stopped extends RuntimeException {}

  /** Starts the clock of the whole run. */
  Supervisor(Optional<Duration> allowed) {
    allowedNanos = nanos(allowed);
  }

  /**
   * The value of the work.
   *
   * @throws ExecutionException with the work's failure, or a time-out, as its cause
   */
  <T> T call(Supplier<T> work, Optional<Duration> timeout) throws ExecutionException {
    long left = allowedNanos - (System.nanoTime() - start);
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "locus-cell");
    thread.setDaemon(true);
    thread.start();
    try {
      try {
        return task.get(Math.min(left, nanos(timeout)), TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        thread.interrupt();
        if (left <= nanos(timeout)) {
          throw new Stopped();
        }
        thread.join(GRACE_MILLIS);
        abandoned += thread.isAlive() ? 1 : 0;
        throw new ExecutionException(Run.timedOut(timeout.orElseThrow()));
      }
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw new Stopped();
    }
  }

  /** How many threads went on after their time-out. */
  int abandoned() {
    return abandoned;
  }

  private static long nanos(Optional<Duration> time) {
    return time.map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
  }
}
