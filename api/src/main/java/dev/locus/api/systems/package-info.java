/** Linear time-invariant systems, and the matrices in which they and their equations are given. */
@NullMarked
package dev.locus.api.systems;

import org.jspecify.annotations.NullMarked;
