package dev.locus.api.spi;

/**
 * Marks a Guice module that {@link java.util.ServiceLoader} finds. The module adds its parts to map
 * binders with these key and value types:
 *
 * <ul>
 *   <li>{@code String} to {@link LinearAlgebra}, {@link TermOrderFamily} or {@link RowEngine};
 *   <li>{@code String} to {@link dev.locus.api.experiment.ProblemKind} or {@link
 *       dev.locus.api.experiment.InputGenerator}, for experiments;
 *   <li>{@link SolverId} to {@link Solver}.
 * </ul>
 *
 * <p>A part is created when it is first used, so a costly one belongs behind a provider. It can
 * have the default {@link LinearAlgebra} injected.
 */
public interface Plugin {
  /** The version of the SPIs. It changes only when existing plugins would stop working. */
  int API_VERSION = 1;

  /** Returns {@link #API_VERSION}, which the compiler copies into the plugin as it builds it. */
  int apiVersion();
}
