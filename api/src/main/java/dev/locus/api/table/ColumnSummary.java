package dev.locus.api.table;

/**
 * Where a column's values lie.
 *
 * @param name the column's name
 * @param min the least real part
 * @param max the greatest real part
 * @param spread the standard deviation
 */
public record ColumnSummary(String name, double min, double max, double spread) {}
