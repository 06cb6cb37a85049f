/** The solvers for matrix formulas: completion, simplification and proof. */
@NullMarked
package dev.locus.formulas.internal;

import org.jspecify.annotations.NullMarked;
