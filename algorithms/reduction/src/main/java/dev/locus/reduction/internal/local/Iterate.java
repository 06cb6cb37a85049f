package dev.locus.reduction.internal.local;

import dev.locus.reduction.internal.model.StateSpace;

/**
 * A reduced model in continuous time.
 *
 * @param model stable, if the error is finite
 * @param error its H2 distance from the target
 * @param converged whether the iteration could not improve it further
 */
public record Iterate(StateSpace model, double error, boolean converged) {}
