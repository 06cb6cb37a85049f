/** Decompositions in plain Java, which fill in where a backend's library lacks one. */
@NullMarked
package dev.locus.numeric.internal.portable;

import org.jspecify.annotations.NullMarked;
