/** Polynomials in one variable over any exact field. */
@NullMarked
package dev.locus.control.internal.polynomials;

import org.jspecify.annotations.NullMarked;
