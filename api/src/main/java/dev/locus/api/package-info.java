/**
 * What every job shares: problems, results, settings and errors. The values are in {@code math} and
 * {@code table}, the extension points in {@code spi}, and each job's problem and result in a
 * package of its own.
 */
@NullMarked
package dev.locus.api;

import org.jspecify.annotations.NullMarked;
