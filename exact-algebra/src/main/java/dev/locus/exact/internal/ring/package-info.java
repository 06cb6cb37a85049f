/**
 * Rings and fields as objects, so that one algorithm serves Q, Q(i) and prime fields, and
 * polynomials over them.
 */
@NullMarked
package dev.locus.exact.internal.ring;

import org.jspecify.annotations.NullMarked;
