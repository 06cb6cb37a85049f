/**
 * Gröbner bases for ordinary term orders: {@link dev.locus.exact.internal.groebner.Buchberger} over
 * any field, F4 modulo a prime, and {@link dev.locus.exact.internal.groebner.ModularIdeal}, which
 * lifts results from primes to Q and Q(i).
 */
@NullMarked
package dev.locus.exact.internal.groebner;

import org.jspecify.annotations.NullMarked;
