package dev.locus.api.fit;

import dev.locus.api.Problem;
import dev.locus.api.relations.Relations;
import dev.locus.api.table.Table;

/**
 * How far is each row of a table from the laws of an earlier one, or from its relations if it has
 * no laws? The score is the largest error as a multiple of the typical one, so ordinary rows score
 * below about 4.
 *
 * @param relations what was found in the earlier table
 * @param table has their variables among its columns, in any order
 */
public record AnomalyProblem(Relations relations, Table table) implements Problem<Predictions> {
  @Override
  public String kind() {
    return "anomalies";
  }

  @Override
  public String defaultMethod() {
    return "distance";
  }

  @Override
  public Class<Predictions> resultType() {
    return Predictions.class;
  }
}
