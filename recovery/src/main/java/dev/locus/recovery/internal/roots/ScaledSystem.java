package dev.locus.recovery.internal.roots;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.roots.RootProblem;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.recovery.internal.evaluation.BigComplex;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A system after the substitution xᵢ = 2^shiftᵢ·yᵢ that brings the coefficients within each
 * equation closest together, with each equation's largest coefficient near 1 (Morgan's scaling).
 *
 * @param variables the names
 * @param equations those that are not zero, by decreasing degree
 * @param shifts the powers of two
 */
record ScaledSystem(
    List<String> variables, List<Polynomial<GaussianRational>> equations, List<Integer> shifts) {
  /** A variable whose best factor is below 2 to this power is left as it is. */
  private static final int SMALLEST_SHIFT = 3;

  private static final int SWEEPS = 50;

  static ScaledSystem of(RootProblem problem, Runnable checkpoint) {
    PolynomialRing<GaussianRational> ring =
        new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, problem.variables());
    List<Polynomial<GaussianRational>> equations =
        problem.equations().stream()
            .map(f -> ring.sum(f.terms().stream()))
            .filter(f -> !f.terms().isEmpty())
            .sorted(Comparator.comparingInt(f -> -f.degree()))
            .toList();
    List<Integer> shifts = shifts(equations, problem.variables().size(), checkpoint);
    return new ScaledSystem(
        problem.variables(), equations.stream().map(f -> substitute(f, shifts)).toList(), shifts);
  }

  boolean isReal() {
    return coefficients().allMatch(GaussianRational::isReal);
  }

  Stream<GaussianRational> coefficients() {
    return equations.stream().flatMap(f -> f.terms().stream()).map(Polynomial.Term::coefficient);
  }

  /** A point in the user's variables. */
  List<BigComplex> unscale(List<BigComplex> point) {
    return IntStream.range(0, point.size())
        .mapToObj(i -> point.get(i).scaled(shifts.get(i)))
        .toList();
  }

  /** Minimises the spread of the coefficients' logarithms, one variable at a time. */
  private static List<Integer> shifts(
      List<Polynomial<GaussianRational>> equations, int variables, Runnable checkpoint) {
    List<double[]> logs =
        equations.stream()
            .map(f -> f.terms().stream().mapToDouble(term -> log2(term.coefficient())).toArray())
            .toList();
    int[][] equationsWith =
        IntStream.range(0, variables)
            .mapToObj(
                i ->
                    IntStream.range(0, equations.size())
                        .filter(
                            k ->
                                equations.get(k).terms().stream()
                                    .anyMatch(term -> term.monomial().exponent(i) > 0))
                        .toArray())
            .toArray(int[][]::new);
    double[] shifts = new double[variables];
    for (int step = 0; step < SWEEPS * variables; step++) {
      checkpoint.run();
      int i = step % variables;
      double covariance = 0;
      double variance = 0;
      for (int k : equationsWith[i]) {
        List<Polynomial.Term<GaussianRational>> terms = equations.get(k).terms();
        double mean = 0;
        for (Polynomial.Term<GaussianRational> term : terms) {
          mean += term.monomial().exponent(i);
        }
        for (int j = 0; j < terms.size(); j++) {
          double deviation = terms.get(j).monomial().exponent(i) - mean / terms.size();
          covariance += deviation * logs.get(k)[j];
          variance += deviation * deviation;
        }
      }
      double change = variance == 0 ? 0 : -covariance / variance;
      shifts[i] += change;
      for (int k : equationsWith[i]) {
        for (int j = 0; j < logs.get(k).length; j++) {
          logs.get(k)[j] += change * equations.get(k).terms().get(j).monomial().exponent(i);
        }
      }
    }
    return Arrays.stream(shifts)
        .mapToObj(s -> Math.abs(s) < SMALLEST_SHIFT ? 0 : (int) Math.round(s))
        .toList();
  }

  private static Polynomial<GaussianRational> substitute(
      Polynomial<GaussianRational> f, List<Integer> shifts) {
    ToLongFunction<Polynomial.Term<GaussianRational>> gain =
        term ->
            IntStream.range(0, shifts.size())
                .mapToLong(i -> (long) shifts.get(i) * term.monomial().exponent(i))
                .sum();
    long largest =
        f.terms().stream()
            .mapToLong(term -> gain.applyAsLong(term) + Math.round(log2(term.coefficient())))
            .max()
            .orElseThrow();
    return new Polynomial<>(
        f.variables(),
        f.terms().stream()
            .map(
                term ->
                    new Polynomial.Term<>(
                        term.monomial(),
                        term.coefficient().times(powerOfTwo(gain.applyAsLong(term) - largest))))
            .toList());
  }

  private static GaussianRational powerOfTwo(long exponent) {
    Memory.require(64.0 * Math.abs(exponent), "the scaled coefficients");
    Rational power = Rational.of(BigInteger.ONE.shiftLeft((int) Math.abs(exponent)));
    return GaussianRational.of(exponent < 0 ? power.inverse() : power);
  }

  private static double log2(GaussianRational c) {
    return BigComplex.of(c, Long.SIZE).log2();
  }
}
