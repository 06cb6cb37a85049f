package dev.locus.oilfield.internal.surface;

import dev.locus.api.math.Monomial;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Backward elimination on an equation's coefficients. It imposes the cheapest simplification and
 * moves the other coefficients as their covariance asks, until each that is left would cost more
 * than √(2 ln n) standard errors. A simplification drops a term, or equates two terms of the top
 * degree that differ only by an exchange of axes, such as x² and y² on a cylinder.
 */
final class Simplification {
  /** The claim that two coefficients are equal; the index after the last stands for zero. */
  private static final class Tie {
    final int one;
    final int other;

    /** The difference, as a linear form in the working frame's coefficients. */
    final double[] form;

    /** The covariance times that form, given the ties imposed so far. */
    final double[] response;

    Tie(int one, int other, double[][] expansion, double[][] covariance) {
      this.one = one;
      this.other = other;
      form =
          Statistics.tabulate(
              expansion.length,
              k -> expansion[one][k] - (other < expansion.length ? expansion[other][k] : 0));
      response = Dense.times(covariance, form);
    }

    double variance() {
      return Dense.dot(form, response);
    }

    double cost(double[] coefficients) {
      return Math.pow(Dense.dot(form, coefficients), 2) / Math.abs(variance());
    }
  }

  private Simplification() {}

  /** The simplest equation for a surface fitted to so many points with this noise. */
  static Equation of(
      Implicit surface, Frame frame, double[][] covariance, double noise, int points) {
    Basis basis = surface.basis();
    int zero = basis.size();
    List<Tie> open =
        ties(basis, basis.translation(frame.inward(frame.origin(basis.degree))), covariance);
    double threshold = 2 * Math.log(points) * Math.pow(Math.max(noise, Equation.ROUNDING), 2);
    double[] fitted = surface.coefficients().clone();
    // Each coefficient equals that of its group's greatest member.
    int[] groups = IntStream.rangeClosed(0, zero).toArray();
    for (int imposed = 1; imposed < zero; imposed++) {
      Tie cheapest = Collections.min(open, Comparator.comparingDouble(tie -> tie.cost(fitted)));
      if (!(cheapest.cost(fitted) < threshold)) {
        break;
      }
      int kept = Math.max(groups[cheapest.one], groups[cheapest.other]);
      int merged = Math.min(groups[cheapest.one], groups[cheapest.other]);
      Arrays.setAll(groups, k -> groups[k] == merged ? kept : groups[k]);
      open.removeIf(tie -> groups[tie.one] == groups[tie.other]);
      double variance = cheapest.variance();
      Dense.add(fitted, -Dense.dot(cheapest.form, fitted) / variance, cheapest.response);
      open.forEach(
          tie ->
              Dense.add(
                  tie.response,
                  -Dense.dot(tie.form, cheapest.response) / variance,
                  cheapest.response));
    }
    Equation tied = Equation.of(new Implicit(basis, fitted), frame);
    return new Equation(
        frame,
        tied.origin(),
        basis,
        Statistics.tabulate(zero, k -> groups[k] == zero ? 0 : tied.coefficients()[groups[k]]));
  }

  private static List<Tie> ties(Basis basis, double[][] expansion, double[][] covariance) {
    List<Tie> ties = new ArrayList<>();
    for (int k = 0; k < basis.size(); k++) {
      ties.add(new Tie(k, basis.size(), expansion, covariance));
      for (int j = 0; j < k && basis.monomials.get(k).degree() == basis.degree; j++) {
        if (basis.degree > 1
            && Arrays.equals(pattern(basis.monomials.get(j)), pattern(basis.monomials.get(k)))) {
          ties.add(new Tie(j, k, expansion, covariance));
        }
      }
    }
    return ties;
  }

  private static int[] pattern(Monomial monomial) {
    return Arrays.stream(monomial.exponents()).sorted().toArray();
  }
}
