/** Plain linear algebra over any exact field. */
@NullMarked
package dev.locus.exact.internal.linear;

import org.jspecify.annotations.NullMarked;
