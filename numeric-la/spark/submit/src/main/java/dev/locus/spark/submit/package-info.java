/** The entry point for {@code spark-submit}. */
@NullMarked
package dev.locus.spark.submit;

import org.jspecify.annotations.NullMarked;
