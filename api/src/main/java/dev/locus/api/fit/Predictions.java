package dev.locus.api.fit;

import dev.locus.api.Result;
import dev.locus.api.math.Matrix;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One number for each row of a table.
 *
 * @param method the solver that ran
 * @param warnings what was left out of the table, and how many rows lie outside the training range
 * @param name what the numbers are: the model's target, or "score"
 * @param values a column with one entry for each data row of the source; NaN where the row was
 *     {@link dev.locus.api.table.Table#leftOut left out}
 * @param outsideRange the rows, counted from 0, with an input outside its training range
 * @param rmse the root mean square error, if the table has the target column
 */
public record Predictions(
    String method,
    List<String> warnings,
    String name,
    Matrix values,
    List<Integer> outsideRange,
    OptionalDouble rmse)
    implements Result {
  public Predictions {
    warnings = List.copyOf(warnings);
    outsideRange = List.copyOf(outsideRange);
  }
}
