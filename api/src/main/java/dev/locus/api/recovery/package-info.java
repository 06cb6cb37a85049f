/**
 * From approximate to exact (Limbeck, Chapter 5): nearly common eigenvectors of matrices that
 * nearly commute, and an exact border basis close to an approximate one.
 */
@NullMarked
package dev.locus.api.recovery;

import org.jspecify.annotations.NullMarked;
