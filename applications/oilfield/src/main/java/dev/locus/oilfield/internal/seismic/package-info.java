/**
 * Velocities of flat layers from a seismic gather (Limbeck, Section 6.2). {@link
 * dev.locus.oilfield.internal.seismic.SeismicImaging} is Algorithm 36; its steps are the classes
 * beside it. Lengths are in metres and times in seconds.
 */
@NullMarked
package dev.locus.oilfield.internal.seismic;

import org.jspecify.annotations.NullMarked;
