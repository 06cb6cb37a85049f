/** The {@link dev.locus.Locus} facade, through which every problem is solved. */
@NullMarked
package dev.locus;

import org.jspecify.annotations.NullMarked;
