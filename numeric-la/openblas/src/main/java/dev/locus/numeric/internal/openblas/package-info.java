/** The OpenBLAS backend. */
@NullMarked
package dev.locus.numeric.internal.openblas;

import org.jspecify.annotations.NullMarked;
