/** The solvers for Gröbner bases, which choose among the engines of exact-algebra. */
@NullMarked
package dev.locus.recovery.internal.groebner;

import org.jspecify.annotations.NullMarked;
