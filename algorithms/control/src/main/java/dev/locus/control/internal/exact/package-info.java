/**
 * Djaferis's algorithms and Kronecker elimination over any field, and the exact solvers built on
 * them and on the modular ones.
 */
@NullMarked
package dev.locus.control.internal.exact;

import org.jspecify.annotations.NullMarked;
