package dev.locus.formulas.internal.theory;

import dev.locus.exact.internal.free.FreePolynomial;

/**
 * A polynomial that is known to be zero.
 *
 * @param polynomial the relation
 * @param origin why it holds
 * @param stated whether the user stated it; the others hold for all matrices that meet those
 * @param <C> the coefficients
 */
public record Premise<C>(FreePolynomial<C> polynomial, String origin, boolean stated) {}
