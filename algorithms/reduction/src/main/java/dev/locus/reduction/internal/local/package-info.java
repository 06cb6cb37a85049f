/** Reduction to any order, to a local optimum: IRKA with a line search, from several starts. */
@NullMarked
package dev.locus.reduction.internal.local;

import org.jspecify.annotations.NullMarked;
