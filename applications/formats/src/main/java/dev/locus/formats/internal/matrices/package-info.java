/** Named matrices in JSON, YAML, MAT level 5, CSV and MatrixMarket files. */
@NullMarked
package dev.locus.formats.internal.matrices;

import org.jspecify.annotations.NullMarked;
