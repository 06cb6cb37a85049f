/** The table reader: bytes to rows of cells, rows to a layout, and cells to blocks of numbers. */
@NullMarked
package dev.locus.formats.internal.table;

import org.jspecify.annotations.NullMarked;
