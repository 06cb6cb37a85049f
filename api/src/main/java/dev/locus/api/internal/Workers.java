package dev.locus.api.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Spreads numbered tasks over the calling thread and a few pooled ones. */
public final class Workers {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "locus-worker");
            thread.setDaemon(true);
            return thread;
          });

  /** Set while a thread runs tasks, so that nested loops do not multiply the threads. */
  private static final ThreadLocal<Boolean> BUSY = ThreadLocal.withInitial(() -> false);

  private Workers() {}

  /** Runs the tasks in order of their start, waits for all, and rethrows the first failure. */
  public static void run(int threads, int count, IntConsumer task) {
    if (Math.min(threads, count) <= 1 || BUSY.get()) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          BUSY.set(true);
          try {
            while (failure.get() == null) {
              int index = next.getAndIncrement();
              if (index >= count) {
                break;
              }
              task.accept(index);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          } finally {
            BUSY.set(false);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      others.add(CompletableFuture.runAsync(loop, POOL));
    }
    loop.run();
    others.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
