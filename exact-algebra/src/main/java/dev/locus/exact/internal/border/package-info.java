/**
 * Exact border bases of points (Limbeck, Chapter 3): Buchberger-Möller, transformation and
 * division.
 */
@NullMarked
package dev.locus.exact.internal.border;

import org.jspecify.annotations.NullMarked;
