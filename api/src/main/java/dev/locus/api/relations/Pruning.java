package dev.locus.api.relations;

import dev.locus.api.internal.Require;

/**
 * The removal of small terms from relations (Limbeck, Section 4.6), in the scaled coordinates.
 *
 * @param threshold a term at or below it is removed
 * @param byContribution whether a term is measured by the norm of its values divided by the number
 *     of rows, instead of by its coefficient
 * @param reproject whether the remaining terms are fitted again
 */
public record Pruning(double threshold, boolean byContribution, boolean reproject) {
  public Pruning {
    Require.notNegative("the pruning threshold", threshold);
  }
}
