/**
 * Rational recovery (Limbeck, Chapter 5): finds points on which an approximate border basis nearly
 * vanishes, rounds them to fractions, and interpolates the exact basis through them.
 */
@NullMarked
package dev.locus.recovery.internal.rational;

import org.jspecify.annotations.NullMarked;
