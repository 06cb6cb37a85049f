package dev.locus.api.relations;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Require;
import java.math.BigDecimal;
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

  /**
   * Reads levels that are all plain numbers, in the table's units, or all percentages such as
   * {@code 0.1%}.
   */
  public static Noise parse(List<String> texts) {
    boolean relative = texts.stream().allMatch(text -> text.endsWith("%"));
    try {
      return new Noise(
          texts.stream()
              .map(
                  text ->
                      new BigDecimal(
                                  (relative ? text.substring(0, text.length() - 1) : text).strip())
                              .doubleValue()
                          / (relative ? 100 : 1))
              .toList(),
          relative);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "the noise must be all numbers or all percentages, not " + String.join(",", texts), e);
    }
  }
}
