/** The solvers of model reduction: which method serves which model, and the form of the answer. */
@NullMarked
package dev.locus.reduction.internal;

import org.jspecify.annotations.NullMarked;
