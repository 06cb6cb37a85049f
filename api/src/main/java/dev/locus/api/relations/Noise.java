package dev.locus.api.relations;

import dev.locus.api.internal.Require;
import java.util.List;

/**
 * The known standard deviation of the measurement errors.
 *
 * @param levels one for all columns, or one for each
 * @param relative whether they are shares of each column's standard deviation, instead of in the
 *     table's units
 */
public record Noise(List<Double> levels, boolean relative) {
  public Noise {
    levels = List.copyOf(levels);
    levels.forEach(level -> Require.notNegative("the noise", level));
  }
}
