/** Benchmarks, each timed against a peer in the same run. */
@NullMarked
package dev.locus.testkit.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
