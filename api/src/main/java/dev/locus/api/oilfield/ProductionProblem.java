package dev.locus.api.oilfield;

import dev.locus.api.Problem;

/**
 * Which formula gives a well's rate from its gauges, and how well does it forecast (Limbeck,
 * Example 6.1.6)? The methods are {@code extended-abm} (the default) and {@code abm-least-squares}.
 *
 * @param history the well's rows, unusable ones too
 * @param options cleaning, split and form
 */
public record ProductionProblem(WellHistory history, ProductionOptions options)
    implements Problem<Production> {
  @Override
  public String kind() {
    return "production";
  }

  @Override
  public String defaultMethod() {
    return "extended-abm";
  }

  @Override
  public Class<Production> resultType() {
    return Production.class;
  }
}
