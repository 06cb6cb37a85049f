/**
 * From formulas to polynomials (Helton, Stankus and Wavrik, Section II-C1). Every symbol,
 * transpose, inverse, root and function value becomes a letter, and brings the relations that
 * define it.
 */
@NullMarked
package dev.locus.formulas.internal.theory;

import org.jspecify.annotations.NullMarked;
