/** The built-in path tracker: Padé prediction and Newton correction in double precision. */
@NullMarked
package dev.locus.numeric.internal.homotopy;

import org.jspecify.annotations.NullMarked;
