package dev.locus.recovery.internal.rational;

import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.roots.Root;
import dev.locus.api.roots.RootProblem;
import dev.locus.api.roots.Roots;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.recovery.internal.evaluation.CompiledSystem;
import dev.locus.recovery.internal.evaluation.DoubleEvaluator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The points of a prebasis as local minima of S = Σ wⱼ|gⱼ|² (Limbeck, Section 5.4). */
final class SumOfSquares {
  /** Two minima this close, relative to their size, are one. */
  private static final double SAME = 1e-6;

  private static final double DIFFERENCE_STEP = 1e-5;

  private final List<Polynomial<GaussianRational>> polynomials;
  private final List<Double> weights;
  private final int wanted;
  private final Context context;
  private final CompiledSystem system;

  /** Takes the polynomials with their weights, and the number of points wanted. */
  SumOfSquares(
      List<Polynomial<GaussianRational>> polynomials,
      List<Double> weights,
      int wanted,
      Context context) {
    this.polynomials = polynomials;
    this.weights = weights;
    this.wanted = wanted;
    this.context = context;
    system = new CompiledSystem(polynomials, polynomials.get(0).variables().size(), context);
  }

  /** Algorithm 35: descends from each start. Empty if too few different minima are reached. */
  Optional<List<List<Complex>>> descendFrom(List<List<Complex>> starts) {
    double[][] minima = new double[starts.size()][];
    context.parallel(
        minima.length,
        k ->
            minima[k] =
                PolakRibiere.minimum(objective(), DoubleEvaluator.pack(starts.get(k)), context));
    PolakRibiere.Objective s = objective();
    double[] scores =
        Arrays.stream(minima)
            .mapToDouble(x -> Math.log(s.evaluate(x, new double[x.length])))
            .toArray();
    List<Integer> open = new ArrayList<>(IntStream.range(0, minima.length).boxed().toList());
    List<List<Complex>> chosen = new ArrayList<>();
    while (chosen.size() < wanted && !open.isEmpty()) {
      double[] best = minima[Collections.min(open, Comparator.comparingDouble(k -> scores[k]))];
      chosen.add(DoubleEvaluator.unpack(best));
      double size = distance(best, new double[best.length]);
      open.removeIf(k -> !(distance(minima[k], best) > SAME * size));
      open.forEach(k -> scores[k] -= Math.log(distance(minima[k], best)));
    }
    return Optional.of(chosen).filter(points -> points.size() == wanted);
  }

  /**
   * Algorithm 33: the lowest local minima among all stationary points. Those are the roots of ∇S in
   * x and y = x̄, taken as independent (Remark 5.4.1), on which y is indeed the conjugate of x.
   */
  Optional<List<List<Complex>>> lowestMinima(LinearAlgebra algebra) {
    int n = system.variables();
    PolynomialRing<GaussianRational> ring =
        new PolynomialRing<>(
            Fields.GAUSSIAN_RATIONALS, IntStream.range(0, 2 * n).mapToObj(i -> "z" + i).toList());
    Memory.require(
        polynomials.stream()
            .mapToDouble(g -> 500.0 * n * g.terms().size() * g.terms().size())
            .sum(),
        "the sum of squares");
    Polynomial<GaussianRational> sum =
        ring.sum(IntStream.range(0, polynomials.size()).boxed().flatMap(this::weightedSquare));
    Roots stationary =
        context.solve(
            RootProblem.of(
                ring.variables(),
                IntStream.range(0, 2 * n)
                    .mapToObj(i -> CompiledSystem.derivative(sum, i))
                    .toList()));
    PolakRibiere.Objective s = objective();
    List<List<Complex>> minima =
        stationary.solutions().stream()
            .map(Root::toComplex)
            .filter(
                z ->
                    IntStream.range(0, n)
                        .allMatch(
                            i ->
                                z.get(i).minus(z.get(n + i).conjugate()).abs()
                                    <= 1e-12 * z.get(i).abs()))
            .map(z -> DoubleEvaluator.pack(z.subList(0, n)))
            .filter(x -> isMinimum(x, s, algebra))
            .sorted(Comparator.comparingDouble(x -> s.evaluate(x, new double[x.length])))
            .limit(wanted)
            .map(DoubleEvaluator::unpack)
            .toList();
    return Optional.of(minima).filter(points -> points.size() == wanted);
  }

  /** The terms of w·g(x)·ḡ(y). */
  private Stream<Polynomial.Term<GaussianRational>> weightedSquare(int j) {
    context.checkpoint();
    GaussianRational weight = GaussianRational.of(Rational.of(BigDecimal.valueOf(weights.get(j))));
    List<Polynomial.Term<GaussianRational>> terms = polynomials.get(j).terms();
    return terms.stream()
        .flatMap(
            a ->
                terms.stream()
                    .map(
                        b ->
                            new Polynomial.Term<>(
                                Monomial.of(
                                    Stream.of(a, b)
                                        .flatMapToInt(
                                            term -> Arrays.stream(term.monomial().exponents()))
                                        .toArray()),
                                weight.times(a.coefficient()).times(b.coefficient().conjugate()))));
  }

  /** Whether the Hessian, from differences of the gradient, is positive definite. */
  private static boolean isMinimum(double[] x, PolakRibiere.Objective s, LinearAlgebra algebra) {
    double step = DIFFERENCE_STEP * (1 + distance(x, new double[x.length]));
    double[][] gradients = new double[2 * x.length][x.length];
    for (int k = 0; k < gradients.length; k++) {
      double[] moved = x.clone();
      moved[k / 2] += k % 2 == 0 ? step : -step;
      s.evaluate(moved, gradients[k]);
    }
    Matrix differences =
        Matrix.real(x.length, x.length, (i, j) -> gradients[2 * i][j] - gradients[2 * i + 1][j]);
    return differences.isFinite()
        && algebra.cholesky(differences.plus(differences.transpose())).isPresent();
  }

  /** S over the real and imaginary parts, with a workspace of its own. */
  private PolakRibiere.Objective objective() {
    DoubleEvaluator evaluator = new DoubleEvaluator(system);
    double[] values = new double[2 * system.equations()];
    double[] jacobian = new double[values.length * system.variables()];
    return (x, gradient) -> {
      evaluator.jacobian(x, values, jacobian);
      Arrays.fill(gradient, 0);
      double sum = 0;
      for (int j = 0; j < system.equations(); j++) {
        double re = weights.get(j) * values[2 * j];
        double im = weights.get(j) * values[2 * j + 1];
        sum += re * values[2 * j] + im * values[2 * j + 1];
        for (int k = 0, at = j * x.length; k < x.length; k += 2, at += 2) {
          gradient[k] += 2 * (re * jacobian[at] + im * jacobian[at + 1]);
          gradient[k + 1] += 2 * (im * jacobian[at] - re * jacobian[at + 1]);
        }
      }
      return sum;
    };
  }

  private static double distance(double[] a, double[] b) {
    return Math.sqrt(
        IntStream.range(0, a.length).mapToDouble(k -> (a[k] - b[k]) * (a[k] - b[k])).sum());
  }
}
