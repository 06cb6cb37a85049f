package dev.locus.api.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Takes numbered results from several threads and hands them to a sink in the order of their
 * numbers, so that the outcome does not depend on timing.
 *
 * @param <T> the results
 */
public final class InOrder<T> {
  private final Consumer<T> sink;
  private final Map<Integer, T> waiting = new HashMap<>();
  private int next;

  public InOrder(Consumer<T> sink) {
    this.sink = sink;
  }

  /** Delivers result {@code index}, counted from 0, and any that waited for it. */
  public synchronized void put(int index, T result) {
    waiting.put(index, result);
    for (T ready = waiting.remove(next); ready != null; ready = waiting.remove(next)) {
      sink.accept(ready);
      next++;
    }
  }
}
