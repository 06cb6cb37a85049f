package dev.locus.api.behaviours;

import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import java.util.List;
import java.util.Optional;

/**
 * What one observation says of a model.
 *
 * @param window where it is known
 * @param order the term order that was used
 * @param basis a Gröbner basis, for that order, of the equations that hold from the window's lowest
 *     corner on; for {@code normal-forms}, from the origin on
 * @param conditions how many independent linear conditions the model puts on the window
 * @param broken how many of those that were tested the data does not meet exactly
 * @param witness present exactly if the model is falsified
 * @param distance present if a tolerance was given
 * @param extension present if one was asked for and the data meets all conditions exactly
 */
public record Verdict(
    Window window,
    String order,
    List<DifferenceEquation> basis,
    long conditions,
    long broken,
    Optional<Witness> witness,
    Optional<Distance> distance,
    Optional<Extension> extension) {
  public Verdict {
    basis = List.copyOf(basis);
  }

  /** Whether the observation, or with a tolerance one near it, is part of a solution. */
  public boolean unfalsified() {
    return witness.isEmpty();
  }

  /**
   * One component at one point.
   *
   * @param at the point
   * @param component counted from 0
   */
  public record Cell(Monomial at, int component) {}

  /**
   * The condition that the data breaks most, for the length of its coefficients.
   *
   * @param at the point of its leading term
   * @param consequence a combination of shifted equations, whose terms all lie in the window
   * @param residual its value on the data, which is 0 on every solution
   * @param suspects the values that all broken conditions involve; if only one value is wrong, it
   *     is among them
   */
  public record Witness(
      Monomial at, DifferenceEquation consequence, Rational residual, List<Cell> suspects) {
    public Witness {
      suspects = List.copyOf(suspects);
    }
  }

  /**
   * How far the data is from the nearest exact trajectory, in floating point.
   *
   * @param euclidean the root of the summed squared changes; without {@code changes}, a lower bound
   * @param changes what to add to the data to reach it, with a row for each point and a column for
   *     each component; absent if the window was too large to find it
   */
  public record Distance(double euclidean, Optional<Matrix> changes) {}

  /**
   * The data, continued exactly.
   *
   * @param values a trajectory on a box that agrees with the data
   * @param free the values that could be chosen at will, and were set to 0; they fix all others
   */
  public record Extension(Observation values, List<Cell> free) {
    public Extension {
      free = List.copyOf(free);
    }
  }
}
