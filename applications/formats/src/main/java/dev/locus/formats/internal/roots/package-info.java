/** The readers of polynomial systems, matrix families and approximate border bases. */
@NullMarked
package dev.locus.formats.internal.roots;

import org.jspecify.annotations.NullMarked;
