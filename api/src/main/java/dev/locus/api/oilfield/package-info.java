/**
 * Oil-field problems (Limbeck, Chapter 6): production models, allocation, seismic velocities and
 * geological surfaces.
 */
@NullMarked
package dev.locus.api.oilfield;

import org.jspecify.annotations.NullMarked;
