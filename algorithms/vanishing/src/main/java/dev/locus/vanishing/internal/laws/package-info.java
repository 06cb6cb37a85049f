/** Automatic mode: the few sparse laws of a table, validated on held-out rows. */
@NullMarked
package dev.locus.vanishing.internal.laws;

import org.jspecify.annotations.NullMarked;
