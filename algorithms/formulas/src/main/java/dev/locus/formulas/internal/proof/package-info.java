/** The search for proofs and for counterexamples, and the check of certificates. */
@NullMarked
package dev.locus.formulas.internal.proof;

import org.jspecify.annotations.NullMarked;
