package dev.locus.api;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How a problem is solved, as opposed to what is asked. Each setting may be left open, so that
 * flags, a configuration file and the defaults can be laid over one another with {@link #orElse}.
 */
public final class Settings {
  private static final int MAX_THREADS = 1024;
  private static final Settings NONE = new Settings(Map.of());

  private final Map<String, Object> values;

  private Settings(Map<String, Object> values) {
    this.values = values;
  }

  /** Settings that leave everything open. */
  public static Settings defaults() {
    return NONE;
  }

  /** Chooses the solver by name. */
  public Settings withMethod(String method) {
    return with("method", method);
  }

  /** Chooses the linear-algebra backend by name, or {@code auto}. */
  public Settings withBackend(String backend) {
    return with("backend", backend);
  }

  /** Chooses the term order: a name, with parameters after a colon, as in {@code weighted:2,1}. */
  public Settings withOrder(String order) {
    return with("order", order);
  }

  /** Limits the threads of one run. The default is one per core. */
  public Settings withThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return with("threads", threads);
  }

  /** Seeds every random choice. The default seed is fixed, so runs repeat. */
  public Settings withSeed(long seed) {
    return with("seed", seed);
  }

  /** Ends a run that takes longer with a {@link NoAnswerException}. */
  public Settings withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new BadInputException("timeout must be a positive number of seconds");
    }
    return with("timeout", timeout);
  }

  /** Sends progress reports to a listener. */
  public Settings withProgress(Progress progress) {
    return with("progress", progress);
  }

  /** These settings, with those left open taken from {@code fallback}. */
  public Settings orElse(Settings fallback) {
    Map<String, Object> merged = new HashMap<>(fallback.values);
    merged.putAll(values);
    return new Settings(Map.copyOf(merged));
  }

  public Optional<String> method() {
    return get("method", String.class);
  }

  public Optional<String> backend() {
    return get("backend", String.class);
  }

  public Optional<String> order() {
    return get("order", String.class);
  }

  public int threads() {
    return get("threads", Integer.class).orElseGet(Runtime.getRuntime()::availableProcessors);
  }

  public long seed() {
    return get("seed", Long.class).orElse(1L);
  }

  public Optional<Duration> timeout() {
    return get("timeout", Duration.class);
  }

  public Progress progress() {
    return get("progress", Progress.class).orElse(Progress.NONE);
  }

  private Settings with(String key, Object value) {
    return new Settings(Map.of(key, value)).orElse(this);
  }

  private <T> Optional<T> get(String key, Class<T> type) {
    return Optional.ofNullable(values.get(key)).map(type::cast);
  }
}
