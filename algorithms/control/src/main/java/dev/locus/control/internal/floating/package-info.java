/**
 * Matrix equations in double precision: Schur forms from any backend, and triangular solvers on
 * them.
 */
@NullMarked
package dev.locus.control.internal.floating;

import org.jspecify.annotations.NullMarked;
