/**
 * Models of one column: extended ABM with its parameters chosen by cross-validation, and the use of
 * saved results on new rows.
 */
@NullMarked
package dev.locus.vanishing.internal.fit;

import org.jspecify.annotations.NullMarked;
