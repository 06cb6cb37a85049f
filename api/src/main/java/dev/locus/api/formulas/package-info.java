/**
 * Formulas in matrices that do not commute: their simplification, the proof of identities, and
 * Gröbner bases of their relations (Helton, Stankus and Wavrik, 1998).
 *
 * <p>Formulas are given as text, either as {@code a*inv(tp(b))} or as NCAlgebra's {@code
 * a**inv[tp[b]]}.
 */
@NullMarked
package dev.locus.api.formulas;

import org.jspecify.annotations.NullMarked;
