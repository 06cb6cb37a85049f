/**
 * Dense linear algebra and polynomials modulo primes of about 24 bits, and the way back to the
 * integers.
 */
@NullMarked
package dev.locus.exact.internal.modular;

import org.jspecify.annotations.NullMarked;
