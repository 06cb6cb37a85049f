package dev.locus.api.behaviours;

import dev.locus.api.Result;
import java.util.List;
import java.util.Optional;

/**
 * The equations that were found, smallest stencil first, without those that follow from earlier
 * ones.
 *
 * @param method the solver that ran
 * @param warnings what the user should know
 * @param model the equations; if {@code backend} is absent, no observation falsifies them
 * @param evidence one item for each equation
 * @param backend the linear algebra that ran, if a tolerance was given
 */
public record Identification(
    String method,
    List<String> warnings,
    DifferenceModel model,
    List<Evidence> evidence,
    Optional<String> backend)
    implements Result {
  public Identification {
    warnings = List.copyOf(warnings);
    evidence = List.copyOf(evidence);
  }

  /**
   * How well the data supports an equation.
   *
   * @param placements at how many places its stencil fits into the observations
   * @param residual its root-mean-square value there, with coefficients of length 1
   */
  public record Evidence(long placements, double residual) {}
}
