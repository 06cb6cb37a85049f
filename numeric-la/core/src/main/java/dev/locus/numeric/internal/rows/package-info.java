/** The row engine for one machine, and the tall QR that it streams rows through. */
@NullMarked
package dev.locus.numeric.internal.rows;

import org.jspecify.annotations.NullMarked;
