/** Code that Locus's own modules share. Nothing here is kept compatible. */
@NullMarked
package dev.locus.api.internal;

import org.jspecify.annotations.NullMarked;
