package dev.locus.api.experiment;

import java.nio.file.Path;
import java.util.Optional;

/** Where an experiment keeps its results, and which of those that are there it runs again. */
public final class ExperimentOptions {
  /** Which finished cells run again. */
  public enum Rerun {
    /** None, except those that timed out under another time-out. */
    NONE,
    /** Those without an answer. */
    FAILED,
    /** Every cell. */
    ALL
  }

  private final Optional<Path> directory;
  private final Rerun rerun;

  private ExperimentOptions(Optional<Path> directory, Rerun rerun) {
    this.directory = directory;
    this.rerun = rerun;
  }

  /**
   * Keeps the results of {@code NAME.yaml} in {@code NAME-results} under the working directory, and
   * resumes.
   */
  public static ExperimentOptions defaults() {
    return new ExperimentOptions(Optional.empty(), Rerun.NONE);
  }

  /** Keeps the results in this directory, which is created if need be. */
  public ExperimentOptions withDirectory(Path results) {
    return new ExperimentOptions(Optional.of(results), rerun);
  }

  public ExperimentOptions withRerun(Rerun cells) {
    return new ExperimentOptions(directory, cells);
  }

  public Optional<Path> directory() {
    return directory;
  }

  public Rerun rerun() {
    return rerun;
  }
}
