/** Term orders. */
@NullMarked
package dev.locus.exact.internal.order;

import org.jspecify.annotations.NullMarked;
