/**
 * Finds all roots of a polynomial system. Eigenvectors and homotopy paths give candidates in
 * doubles, Newton's method keeps the simple roots among them, a Gröbner basis says how many there
 * must be, and the exact univariate representation supplies what doubles cannot.
 */
@NullMarked
package dev.locus.recovery.internal.roots;

import org.jspecify.annotations.NullMarked;
