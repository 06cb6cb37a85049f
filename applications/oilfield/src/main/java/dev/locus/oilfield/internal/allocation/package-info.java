/**
 * Splits a commingled total among zones or wells: a model of each source from its tests, an
 * interaction in the ideal of their products (Limbeck, Section 4.6.1), and a balance to the total.
 */
@NullMarked
package dev.locus.oilfield.internal.allocation;

import org.jspecify.annotations.NullMarked;
