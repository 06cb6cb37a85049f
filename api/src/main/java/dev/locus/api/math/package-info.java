/** Immutable numbers, matrices and polynomials. */
@NullMarked
package dev.locus.api.math;

import org.jspecify.annotations.NullMarked;
