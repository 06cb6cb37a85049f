package dev.locus.numeric.internal.spark;

import dev.locus.api.LocusException;
import dev.locus.api.NoAnswerException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** Waits for Spark's jobs, and says in the user's terms why one failed. */
final class Jobs {
  private static final long POLL_MILLISECONDS = 100;

  private Jobs() {}

  /** The job's result. {@code tick} runs while it waits, and cancels the job by throwing. */
  static <T> T await(Future<T> job, Runnable tick) {
    try {
      tick.run();
      while (true) {
        try {
          return job.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          tick.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoAnswerException(NoAnswerException.Reason.TIMEOUT, "interrupted");
    } catch (ExecutionException e) {
      throw failure(e);
    } finally {
      job.cancel(true);
    }
  }

  /** The first line of the innermost cause that has a message. */
  static String reason(Throwable failure) {
    return causes(failure)
        .map(Throwable::getMessage)
        .filter(Objects::nonNull)
        .reduce((outer, inner) -> inner)
        .flatMap(message -> message.lines().findFirst())
        .orElse(failure.toString());
  }

  private static LocusException failure(ExecutionException failure) {
    return causes(failure)
        .filter(LocusException.class::isInstance)
        .map(LocusException.class::cast)
        .findFirst()
        .orElseGet(
            () -> {
              NoAnswerException error =
                  new NoAnswerException(
                      NoAnswerException.Reason.LIMIT,
                      "Spark gave up a pass over the table: " + reason(failure));
              error.addSuppressed(failure);
              return error;
            });
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }
}
