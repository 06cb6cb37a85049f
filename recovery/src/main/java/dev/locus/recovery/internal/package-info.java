/** The plugin that registers this module's solvers. */
@NullMarked
package dev.locus.recovery.internal;

import org.jspecify.annotations.NullMarked;
