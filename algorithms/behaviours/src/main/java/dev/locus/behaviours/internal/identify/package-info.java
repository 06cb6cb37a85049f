/** Finds the difference equations that data satisfies, in the kernels of its Hankel matrices. */
@NullMarked
package dev.locus.behaviours.internal.identify;

import org.jspecify.annotations.NullMarked;
