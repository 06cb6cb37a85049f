/**
 * The row engine on Apache Spark: partial results of each run of rows, merged in order along a
 * tree.
 */
@NullMarked
package dev.locus.numeric.internal.spark;

import org.jspecify.annotations.NullMarked;
