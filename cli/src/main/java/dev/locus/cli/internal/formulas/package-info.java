/** The commands on matrix formulas. */
@NullMarked
package dev.locus.cli.internal.formulas;

import org.jspecify.annotations.NullMarked;
