/**
 * Polynomials in noncommuting letters and their Gröbner bases. {@link
 * dev.locus.exact.internal.free.Mora} is the plain algorithm and {@link
 * dev.locus.exact.internal.free.F4} the tuned one. Either can record how each rule follows from the
 * generators.
 */
@NullMarked
package dev.locus.exact.internal.free;

import org.jspecify.annotations.NullMarked;
