package dev.locus.api.relations;

/**
 * How columns are scaled before ε is applied (Limbeck, Section 8.1). Results are always in the
 * table's own units.
 */
public enum Scaling {
  /** The numbers as they are. */
  NONE,
  /** Divided by the column's largest absolute value. */
  MAX,
  /** Mapped so that the least value is −1 and the greatest 1. */
  RANGE,
  /** Divided by the column's Euclidean norm. */
  NORM,
  /** Centred, and divided by the standard deviation. */
  STANDARD
}
