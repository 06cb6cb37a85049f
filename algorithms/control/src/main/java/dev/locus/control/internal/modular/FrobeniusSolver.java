package dev.locus.control.internal.modular;

import dev.locus.api.systems.Time;
import dev.locus.exact.internal.modular.FrobeniusForm;
import dev.locus.exact.internal.modular.FrobeniusForm.Chain;
import dev.locus.exact.internal.modular.WordPolynomials;
import dev.locus.exact.internal.modular.WordPrime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Solves modulo a prime in about 4 n³ operations beyond the Frobenius forms. In their bases a block
 * of X is a polynomial Y(x, y) modulo f(x) and g(y), on which A acts as x and B as y. That is
 * Djaferis's module (Lemma 2.5), and dividing by x + y or xy + 1 in it takes n² operations.
 */
public final class FrobeniusSolver implements PrimeSolver {
  @Override
  public double[][] solve(Image equation) {
    WordPrime prime = equation.prime();
    FrobeniusForm left = equation.left();
    FrobeniusForm right = equation.right();
    double[][] toLeft = left.inverse();
    double[][] toRight = equation.right().equals(left) ? toLeft : right.inverse();
    // Row k of y is the coefficient of yᵏ: column k of X in the two bases.
    double[][] y =
        prime.multiply(WordPrime.transpose(prime.multiply(equation.c(), toRight)), toLeft);
    for (int index = right.chains().size() - 1; index >= 0; index--) {
      Chain columns = right.chains().get(index);
      solveColumns(equation, columns, y);
      double[] last = y[columns.end() - 1];
      double[] coupled = equation.time() == Time.CONTINUOUS ? last : left.apply(last);
      for (int k = 0; k < columns.start(); k++) {
        WordPrime.addMultiple(y[k], columns.relation()[k], coupled);
      }
    }
    return prime.multiply(WordPrime.transpose(prime.multiply(y, left.basis())), right.basis());
  }

  /**
   * Overwrites the right side by the solution in the columns of one chain, from the last block of
   * rows upwards.
   */
  private static void solveColumns(Image equation, Chain columns, double[][] y) {
    WordPrime prime = equation.prime();
    double[] g = columns.polynomial();
    int width = g.length - 1;
    List<Chain> chains = equation.left().chains();
    for (int index = chains.size() - 1; index >= 0; index--) {
      Chain rows = chains.get(index);
      double[][] block = new double[width][];
      Arrays.setAll(
          block,
          k -> prime.reduce(Arrays.copyOfRange(y[columns.start() + k], rows.start(), rows.end())));
      double[][] solved = divide(equation, block, rows.polynomial(), g);
      double[] lastRow = new double[width];
      Arrays.setAll(lastRow, k -> solved[k][rows.end() - rows.start() - 1]);
      double[] coupled =
          equation.time() == Time.CONTINUOUS
              ? lastRow
              : new WordPolynomials(prime).timesX(lastRow, g);
      double[] relation = rows.relation();
      for (int k = 0; k < width; k++) {
        double[] column = y[columns.start() + k];
        // The column has gathered one term for each later chain of B, and gathers one for each of
        // A.
        if (index == chains.size() - 1) {
          prime.reduce(column);
        }
        System.arraycopy(solved[k], 0, column, rows.start(), solved[k].length);
        for (int i = 0; i < rows.start(); i++) {
          column[i] += coupled[k] * relation[i];
        }
      }
    }
  }

  /**
   * C(x, y) divided by x + y or xy + 1. Its coefficients follow one another from the last, Z, in
   * which the defect is affine.
   */
  private static double[][] divide(Image equation, double[][] c, double[] f, double[] g) {
    WordPolynomials polynomials = new WordPolynomials(equation.prime());
    double[][] y = new double[c.length][];
    double[] zero = new double[f.length - 1];
    double[] one = zero.clone();
    one[0] = 1;
    double[] offset = sweep(equation, k -> c[k], zero, f, g, y);
    double[] slope = sweep(equation, k -> zero, one, f, g, y);
    double[] z =
        polynomials.multiplyModulo(
            equation.prime().times(-1, offset), polynomials.bezout(f, slope).inverse(), f);
    sweep(equation, k -> c[k], z, f, g, y);
    return y;
  }

  /**
   * Fills y from xYₖ + (Yₖ₋₁ − gₖZ) = Cₖ downwards, or from x(Yₖ₋₁ − gₖZ) + Yₖ = Cₖ upwards, and
   * returns what should be zero at the end.
   */
  private static double[] sweep(
      Image equation, IntFunction<double[]> c, double[] z, double[] f, double[] g, double[][] y) {
    WordPrime prime = equation.prime();
    WordPolynomials polynomials = new WordPolynomials(prime);
    if (equation.time() == Time.CONTINUOUS) {
      double[] current = z;
      for (int k = y.length - 1; k >= 0; k--) {
        y[k] = current;
        current = plus(prime, plus(prime, c.apply(k), g[k], z), -1, polynomials.timesX(current, f));
      }
      return current;
    }
    double[] current = new double[z.length];
    for (int k = 0; k < y.length; k++) {
      current = plus(prime, c.apply(k), -1, polynomials.timesX(plus(prime, current, -g[k], z), f));
      y[k] = current;
    }
    return plus(prime, current, -1, z);
  }

  private static double[] plus(WordPrime prime, double[] first, double factor, double[] second) {
    double[] sum = first.clone();
    WordPrime.addMultiple(sum, factor, second);
    return prime.reduce(sum);
  }
}
