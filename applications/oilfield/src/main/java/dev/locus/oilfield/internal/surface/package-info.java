/**
 * Implicit algebraic surfaces through point clouds (Limbeck, Section 6.3). All work is done in a
 * frame where the points have their centroid at the origin and a root mean square radius of 1.
 */
@NullMarked
package dev.locus.oilfield.internal.surface;

import org.jspecify.annotations.NullMarked;
