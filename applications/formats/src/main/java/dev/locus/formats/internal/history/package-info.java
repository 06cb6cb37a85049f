/** Historians' exports: which column is which, and which rows belong to which well. */
@NullMarked
package dev.locus.formats.internal.history;

import org.jspecify.annotations.NullMarked;
