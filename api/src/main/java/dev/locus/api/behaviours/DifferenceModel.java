package dev.locus.api.behaviours;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A system of difference equations. Its solutions are the signals on all of Nⁿ that satisfy them.
 *
 * @param variables the names of the n shifts
 * @param components the names of the signal's q components
 * @param equations the equations; without any, every signal is a solution
 * @param characteristic 0 for Q, or a prime below 2³¹
 */
public record DifferenceModel(
    List<String> variables,
    List<String> components,
    List<DifferenceEquation> equations,
    long characteristic) {
  public DifferenceModel {
    variables = List.copyOf(variables);
    components = List.copyOf(components);
    equations = List.copyOf(equations);
    if (variables.isEmpty()
        || variables.size() > Window.MAX_DIMENSION
        || Set.copyOf(variables).size() < variables.size()) {
      throw new BadInputException(
          "the variables must be from 1 to "
              + Window.MAX_DIMENSION
              + " different names, not "
              + variables);
    }
    Observation.requireComponents(components.size());
    if (Set.copyOf(components).size() < components.size()) {
      throw new BadInputException("the components must have different names, not " + components);
    }
    BigInteger prime = BigInteger.valueOf(characteristic);
    if (characteristic != 0
        && (characteristic < 2
            || characteristic > Integer.MAX_VALUE
            || !prime.isProbablePrime(64))) {
      throw new BadInputException(
          "the characteristic must be 0 or a prime below 2^31, not " + characteristic);
    }
    for (int i = 0; i < equations.size(); i++) {
      List<Polynomial<Rational>> row = equations.get(i).polynomials();
      String place = "equation " + (i + 1);
      if (row.size() != components.size()) {
        throw new BadInputException(
            place + " has length " + row.size() + ", but the components are " + components);
      }
      for (Polynomial<Rational> polynomial : row) {
        if (!polynomial.variables().equals(variables)) {
          throw new BadInputException(
              place + " is in " + polynomial.variables() + ", but the variables are " + variables);
        } else if (characteristic != 0
            && polynomial.terms().stream()
                .anyMatch(term -> term.coefficient().denominator().mod(prime).signum() == 0)) {
          throw new BadInputException(
              place + ": the characteristic divides the denominator of a coefficient");
        }
      }
    }
  }

  /** The model over Q without equations, for a signal named w, or w1, w2, … */
  public static DifferenceModel of(List<String> variables, int components) {
    Observation.requireComponents(components);
    return new DifferenceModel(
        variables,
        components == 1
            ? List.of("w")
            : IntStream.rangeClosed(1, components).mapToObj(k -> "w" + k).toList(),
        List.of(),
        0);
  }

  public DifferenceModel withEquations(List<DifferenceEquation> replacement) {
    return new DifferenceModel(variables, components, replacement, characteristic);
  }

  public DifferenceModel withCharacteristic(long prime) {
    return new DifferenceModel(variables, components, equations, prime);
  }

  /** Refuses a tolerance that is no distance, or a field that has none. */
  void requireMeasurable(OptionalDouble tolerance) {
    if (tolerance.isPresent()
        && !(tolerance.getAsDouble() >= 0 && Double.isFinite(tolerance.getAsDouble()))) {
      throw new BadInputException(
          "the tolerance must be a finite number that is not negative, not "
              + tolerance.getAsDouble());
    } else if (tolerance.isPresent() && characteristic != 0) {
      throw new BadInputException("a tolerance has no meaning in characteristic " + characteristic);
    }
  }

  /** Refuses a corner that is no point of this model's domain. */
  void requireCorner(String what, Monomial corner) {
    if (corner.variables() != variables.size()) {
      throw new BadInputException(
          what + " " + corner + " needs one number for each of the variables " + variables);
    }
    Window.requirePoint(corner.exponents());
  }
}
