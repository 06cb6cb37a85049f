/**
 * What is slow in {@link java.math.BigInteger} at tens of thousands of digits: gcds, repeated
 * division, matrix products and decimal text.
 */
@NullMarked
package dev.locus.exact.internal.integer;

import org.jspecify.annotations.NullMarked;
