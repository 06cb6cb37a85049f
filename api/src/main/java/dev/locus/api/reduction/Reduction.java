package dev.locus.api.reduction;

import dev.locus.api.Result;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.LinearSystem;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A reduced model with the evidence for it. Errors are absolute. Norms are those of the strictly
 * proper part, since the feedthrough is carried over.
 *
 * @param method the method that gave the model
 * @param model in floating point, without E, in the original's time
 * @param numerator of the model, in descending powers; empty unless it has one input, one output
 *     and at most 64 states
 * @param denominator likewise, monic
 * @param poles of the model
 * @param h2Error the H2 norm of the difference from the original
 * @param optimality what is known about better models
 * @param search the critical points
 * @param errorBound for balanced truncation, its bound on the H∞ error
 * @param original facts about the model that was reduced
 * @param response both frequency responses, if they were asked for
 * @param backend the backend that ran
 * @param warnings what to know before relying on the model
 */
public record Reduction(
    String method,
    LinearSystem model,
    List<Double> numerator,
    List<Double> denominator,
    List<Complex> poles,
    double h2Error,
    Optimality optimality,
    Search search,
    OptionalDouble errorBound,
    Original original,
    List<Sample> response,
    String backend,
    List<String> warnings)
    implements Result {
  public Reduction {
    numerator = List.copyOf(numerator);
    denominator = List.copyOf(denominator);
    poles = List.copyOf(poles);
    response = List.copyOf(response);
    warnings = List.copyOf(warnings);
  }

  /**
   * The outcome of a search for critical points. Methods that count no solutions give zeros.
   *
   * @param criticalPoints the real stable ones found, best first
   * @param solutionsFound the distinct complex solutions of the first-order conditions found
   * @param solutionsExpected how many there are, with multiplicity
   * @param bits the highest precision that finding them took
   */
  public record Search(
      List<CriticalPoint> criticalPoints, long solutionsFound, long solutionsExpected, int bits) {
    public Search {
      criticalPoints = List.copyOf(criticalPoints);
    }
  }

  /**
   * A real stable model that meets the first-order conditions.
   *
   * @param model with the original's feedthrough and time
   * @param poles its poles
   * @param h2Error its error
   */
  public record CriticalPoint(LinearSystem model, List<Complex> poles, double h2Error) {
    public CriticalPoint {
      poles = List.copyOf(poles);
    }
  }

  /**
   * Facts about the model that was reduced.
   *
   * @param states as it was given
   * @param minimalStates after removing what has no effect on its output
   * @param h2Norm its norm
   * @param poles those of its minimal realisation
   * @param hankelSingularValues largest first; empty if doubles cannot give them
   */
  public record Original(
      int states,
      int minimalStates,
      double h2Norm,
      List<Complex> poles,
      List<Double> hankelSingularValues) {
    public Original {
      poles = List.copyOf(poles);
      hankelSingularValues = List.copyOf(hankelSingularValues);
    }
  }

  /**
   * The two transfer functions at one frequency, feedthrough included.
   *
   * @param frequency in radians per unit of time, or per sample
   * @param original outputs × inputs
   * @param reduced likewise
   */
  public record Sample(double frequency, Matrix original, Matrix reduced) {}
}
