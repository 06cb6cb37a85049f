/**
 * Experiments: the options and result of a run, and the extension points by which a plugin makes
 * its own kinds of problem and input usable in one. A plugin binds a {@code String} to a {@link
 * dev.locus.api.experiment.ProblemKind} or an {@link dev.locus.api.experiment.InputGenerator} in a
 * map binder.
 */
@NullMarked
package dev.locus.api.experiment;

import org.jspecify.annotations.NullMarked;
