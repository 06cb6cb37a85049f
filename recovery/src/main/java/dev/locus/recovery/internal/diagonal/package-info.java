/** Simultaneous quasi-diagonalisation by shears and rotations (Limbeck, Section 5.3). */
@NullMarked
package dev.locus.recovery.internal.diagonal;

import org.jspecify.annotations.NullMarked;
