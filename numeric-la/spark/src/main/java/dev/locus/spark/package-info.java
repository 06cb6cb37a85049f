/** Tables on Apache Spark, which every problem on a table takes in place of a local one. */
@NullMarked
package dev.locus.spark;

import org.jspecify.annotations.NullMarked;
