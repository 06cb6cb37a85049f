/** The algorithms of Limbeck's Chapter 4, which walk up the border of a growing order ideal. */
@NullMarked
package dev.locus.vanishing.internal.walk;

import org.jspecify.annotations.NullMarked;
