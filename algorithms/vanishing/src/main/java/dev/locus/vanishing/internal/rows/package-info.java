/**
 * Passes over a table's rows: column statistics, scaled terms, their triangular factor, and values
 * of polynomials.
 */
@NullMarked
package dev.locus.vanishing.internal.rows;

import org.jspecify.annotations.NullMarked;
