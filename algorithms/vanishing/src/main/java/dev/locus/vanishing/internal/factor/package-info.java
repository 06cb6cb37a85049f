/**
 * The small triangular factor that stands in for all rows, and the O(k²) steps that decide a term
 * from it.
 */
@NullMarked
package dev.locus.vanishing.internal.factor;

import org.jspecify.annotations.NullMarked;
