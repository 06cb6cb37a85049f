package dev.locus.api;

/** Hears how far a long run has come. It may be called from any thread, and often. */
@FunctionalInterface
public interface Progress {
  /** Ignores all reports. */
  Progress NONE = (stage, done, total) -> {};

  /** Reports {@code done} of {@code total} units of a stage; the total is 0 where unknown. */
  void report(String stage, long done, long total);

  /**
   * Hears the size of a costly run before it starts. The command line prints it even without a
   * terminal.
   */
  default void announce(String sentence) {}
}
