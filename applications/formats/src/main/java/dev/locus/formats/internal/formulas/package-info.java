/** The files of problems on matrix formulas, and the JSON of their results. */
@NullMarked
package dev.locus.formats.internal.formulas;

import org.jspecify.annotations.NullMarked;
