/** The solvers for relations, fits and predictions, and the plugin that registers them. */
@NullMarked
package dev.locus.vanishing.internal;

import org.jspecify.annotations.NullMarked;
