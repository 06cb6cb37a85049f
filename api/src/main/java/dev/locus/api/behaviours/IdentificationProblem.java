package dev.locus.api.behaviours;

import dev.locus.api.Problem;
import dev.locus.api.math.Monomial;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Asks for the difference equations within a stencil that all observations satisfy. The method is
 * {@code hankel}.
 *
 * @param signal the names and the field; its equations are ignored
 * @param observations the data
 * @param stencil the largest shift of each index: [2, 2] is a stencil of 3 × 3 points
 * @param tolerance the largest root-mean-square residual of an equation whose coefficients have
 *     length 1, which is about the noise in one value; without it, the equations hold exactly
 */
public record IdentificationProblem(
    DifferenceModel signal,
    List<Observation> observations,
    Monomial stencil,
    OptionalDouble tolerance)
    implements Problem<Identification> {
  public IdentificationProblem {
    observations = List.copyOf(observations);
    Observation.requireFit(observations, signal);
    signal.requireCorner("the stencil", stencil);
    signal.requireMeasurable(tolerance);
  }

  /** The search for exact equations. */
  public static IdentificationProblem of(
      DifferenceModel signal, List<Observation> observations, Monomial stencil) {
    return new IdentificationProblem(signal, observations, stencil, OptionalDouble.empty());
  }

  public IdentificationProblem withTolerance(double residual) {
    return new IdentificationProblem(signal, observations, stencil, OptionalDouble.of(residual));
  }

  @Override
  public String kind() {
    return "identify";
  }

  @Override
  public String defaultMethod() {
    return "hankel";
  }

  @Override
  public Class<Identification> resultType() {
    return Identification.class;
  }
}
