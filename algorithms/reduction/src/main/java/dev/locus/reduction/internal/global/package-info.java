/** The reductions whose critical points can all be found: by one order, and to order one. */
@NullMarked
package dev.locus.reduction.internal.global;

import org.jspecify.annotations.NullMarked;
