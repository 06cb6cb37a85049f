package dev.locus.oilfield.internal.surface;

import dev.locus.api.math.Monomial;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.List;

/** The monomials in x, y and z up to a degree, in descending order; the last one is 1. */
final class Basis {
  final int degree;
  final List<Monomial> monomials = new ArrayList<>();
  private final int[][] exponents;

  Basis(int degree) {
    this.degree = degree;
    for (int total = degree; total >= 0; total--) {
      for (int k = 0; k <= total; k++) {
        for (int j = 0; j + k <= total; j++) {
          monomials.add(Monomial.of(total - j - k, j, k));
        }
      }
    }
    exponents = monomials.stream().map(Monomial::exponents).toArray(int[][]::new);
  }

  int size() {
    return exponents.length;
  }

  /** The monomials' values at a point. */
  double[] values(Vec point) {
    return products(powers(point.x()), powers(point.y()), powers(point.z()));
  }

  /** The monomials' derivatives along an axis. */
  double[] derivatives(Vec point, int axis) {
    double[][] factors = {powers(point.x()), powers(point.y()), powers(point.z())};
    double[] powers = factors[axis];
    factors[axis] = Statistics.tabulate(degree + 1, k -> k == 0 ? 0 : k * powers[k - 1]);
    return products(factors[0], factors[1], factors[2]);
  }

  /** The matrix that takes the coefficients of f(p) to those of f(p + shift). */
  double[][] translation(Vec shift) {
    double[][] matrix = new double[size()][size()];
    for (int from = 0; from < size(); from++) {
      for (int to = 0; to < size(); to++) {
        double product = 1;
        for (int axis = 0; axis < 3; axis++) {
          int n = exponents[from][axis];
          int k = exponents[to][axis];
          product *= k > n ? 0 : binomial(n, k) * Math.pow(shift.get(axis), n - k);
        }
        matrix[to][from] = product;
      }
    }
    return matrix;
  }

  private static double binomial(int n, int k) {
    return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k;
  }

  private double[] powers(double base) {
    double[] powers = new double[degree + 1];
    powers[0] = 1;
    for (int k = 1; k <= degree; k++) {
      powers[k] = powers[k - 1] * base;
    }
    return powers;
  }

  private double[] products(double[] x, double[] y, double[] z) {
    double[] values = new double[size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = x[exponents[k][0]] * y[exponents[k][1]] * z[exponents[k][2]];
    }
    return values;
  }
}
