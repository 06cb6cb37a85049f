/** Rigorous arithmetic: complex balls of any precision up to 896 bits, and polynomials of them. */
@NullMarked
package dev.locus.reduction.internal.ball;

import org.jspecify.annotations.NullMarked;
