/** Kernels with vector instructions. Each has a scalar twin, which runs where these cannot load. */
@NullMarked
package dev.locus.numeric.internal.simd;

import org.jspecify.annotations.NullMarked;
