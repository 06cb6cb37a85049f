/** The JSON of polynomials that were found in data, and their export as code. */
@NullMarked
package dev.locus.formats.internal.data;

import org.jspecify.annotations.NullMarked;
