/** Tables of measurements, which may be far larger than memory. */
@NullMarked
package dev.locus.api.table;

import org.jspecify.annotations.NullMarked;
