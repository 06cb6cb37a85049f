/** The Euclidean distance from measured data to the trajectories that meet all conditions. */
@NullMarked
package dev.locus.behaviours.internal.distance;

import org.jspecify.annotations.NullMarked;
