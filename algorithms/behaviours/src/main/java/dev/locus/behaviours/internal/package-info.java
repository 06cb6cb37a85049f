/** The plugin for difference-equation models. Its solvers are in the packages below. */
@NullMarked
package dev.locus.behaviours.internal;

import org.jspecify.annotations.NullMarked;
