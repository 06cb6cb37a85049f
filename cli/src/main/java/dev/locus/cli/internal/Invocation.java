package dev.locus.cli.internal;

import dev.locus.Locus;
import dev.locus.api.NoAnswerException;
import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The facade and the settings that the common flags ask for. */
public final class Invocation {
  private final Future<Locus> defaults;
  private final List<Path> plugins;
  private final Optional<Path> configuration;
  private final Settings settings;
  private final Watchdog watchdog;
  private final boolean reports;
  private @Nullable Locus locus;

  Invocation(
      Future<Locus> defaults,
      List<Path> plugins,
      Optional<Path> configuration,
      Settings settings,
      Watchdog watchdog,
      boolean reports) {
    this.reports = reports;
    this.defaults = defaults;
    this.plugins = plugins;
    this.configuration = configuration;
    this.settings = settings;
    this.watchdog = watchdog;
  }

  /** The settings from flags alone. */
  public Settings settings() {
    return settings;
  }

  /** Whether a report is asked for, which may need more to be computed. */
  public boolean reports() {
    return reports;
  }

  /** The facade. It starts in the background, so read the input before asking for it. */
  public Locus locus() {
    if (locus == null) {
      Locus built = await();
      for (Path directory : plugins) {
        built = built.withPlugins(directory);
      }
      locus = configuration.map(built::withConfiguration).orElse(built);
    }
    return locus;
  }

  /** Solves with the settings from the flags. */
  public <R extends Result> R solve(Problem<R> problem) {
    return solve(problem, null);
  }

  /** Solves with the settings from the flags and, if it is given, the term order. */
  public <R extends Result> R solve(Problem<R> problem, @Nullable String order) {
    locus().settings(problem.kind(), settings).timeout().ifPresent(watchdog::arm);
    return locus().solve(problem, order == null ? settings : settings.withOrder(order));
  }

  private Locus await() {
    try {
      return defaults.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoAnswerException(NoAnswerException.Reason.TIMEOUT, "interrupted");
    }
  }
}
