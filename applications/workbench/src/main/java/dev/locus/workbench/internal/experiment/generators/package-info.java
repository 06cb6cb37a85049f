/**
 * The seeded generators of inputs that come with Locus. Most build the input from its answer, so
 * that solvers can be held against it.
 */
@NullMarked
package dev.locus.workbench.internal.experiment.generators;

import org.jspecify.annotations.NullMarked;
