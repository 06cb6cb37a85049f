/** Evaluates polynomial systems and their derivatives, in doubles and in any precision. */
@NullMarked
package dev.locus.recovery.internal.evaluation;

import org.jspecify.annotations.NullMarked;
