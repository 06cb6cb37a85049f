/** Formulas as they are written: their spellings, their length, and their printing. */
@NullMarked
package dev.locus.formulas.internal.text;

import org.jspecify.annotations.NullMarked;
