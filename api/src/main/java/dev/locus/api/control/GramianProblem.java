package dev.locus.api.control;

import dev.locus.api.Problem;
import dev.locus.api.systems.LinearSystem;

/**
 * Asks for Cholesky factors of the Gramians of a stable system, in floating point.
 *
 * @param system in continuous or discrete time, with or without E
 */
public record GramianProblem(LinearSystem system) implements Problem<GramianFactors> {
  @Override
  public String kind() {
    return "gramians";
  }

  @Override
  public String defaultMethod() {
    return "hammarling";
  }

  @Override
  public Class<GramianFactors> resultType() {
    return GramianFactors.class;
  }
}
