/** What Locus's own checks and benchmarks share. */
@NullMarked
package dev.locus.testkit.internal;

import org.jspecify.annotations.NullMarked;
