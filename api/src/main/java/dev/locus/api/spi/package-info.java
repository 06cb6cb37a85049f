/**
 * The extension points: linear-algebra backends, term orders, solvers and row engines, and the
 * {@link dev.locus.api.spi.Plugin} that registers them. Implementations serve many threads at once.
 */
@NullMarked
package dev.locus.api.spi;

import org.jspecify.annotations.NullMarked;
