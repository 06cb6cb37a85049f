package dev.locus.api.fit;

import dev.locus.api.Problem;
import dev.locus.api.table.Table;

/**
 * What does a model predict for the rows of a table?
 *
 * @param model the model
 * @param table has the model's inputs among its columns, in any order
 */
public record PredictionProblem(Model model, Table table) implements Problem<Predictions> {
  @Override
  public String kind() {
    return "predict";
  }

  @Override
  public String defaultMethod() {
    return "evaluate";
  }

  @Override
  public Class<Predictions> resultType() {
    return Predictions.class;
  }
}
