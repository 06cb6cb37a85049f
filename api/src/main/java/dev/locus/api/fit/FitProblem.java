package dev.locus.api.fit;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.table.Table;

/**
 * Which polynomial in the other columns gives the target? The methods are {@code extended-abm} (the
 * default; Algorithm 24) and {@code abm-least-squares}, which fits once on ABM's whole order ideal.
 *
 * @param table the inputs and the target
 * @param target the name of the column to model
 * @param options thresholds, limits and validation
 */
public record FitProblem(Table table, String target, FitOptions options) implements Problem<Fit> {
  public FitProblem {
    if (!table.columns().contains(target)) {
      throw BadInputException.unknown("target column", target, table.columns());
    }
  }

  @Override
  public String kind() {
    return "fit";
  }

  @Override
  public String defaultMethod() {
    return "extended-abm";
  }

  @Override
  public Class<Fit> resultType() {
    return Fit.class;
  }
}
