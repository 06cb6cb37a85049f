/**
 * Path tracking: a {@link dev.locus.api.homotopy.Homotopy} describes the paths, a {@link
 * dev.locus.api.homotopy.TrackingProblem} asks for their ends, and any solver of the kind {@code
 * track} follows them.
 */
@NullMarked
package dev.locus.api.homotopy;

import org.jspecify.annotations.NullMarked;
