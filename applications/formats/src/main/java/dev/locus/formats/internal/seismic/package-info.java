/** SEG-Y and Seismic Unix files, and tables of picks. */
@NullMarked
package dev.locus.formats.internal.seismic;

import org.jspecify.annotations.NullMarked;
