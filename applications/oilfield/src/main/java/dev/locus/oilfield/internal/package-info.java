/** The oil-field plugin, and the statistics that its applications share. */
@NullMarked
package dev.locus.oilfield.internal;

import org.jspecify.annotations.NullMarked;
