/** Registers the solvers for matrix equations and for the analysis of linear systems. */
@NullMarked
package dev.locus.control.internal;

import org.jspecify.annotations.NullMarked;
