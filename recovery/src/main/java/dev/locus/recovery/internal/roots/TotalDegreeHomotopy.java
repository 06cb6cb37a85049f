package dev.locus.recovery.internal.roots;

import dev.locus.api.homotopy.Homotopy;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.recovery.internal.evaluation.CompiledSystem;
import dev.locus.recovery.internal.evaluation.DoubleEvaluator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * H(x, t) = (1 − t)·F(x) + t·γ·(xᵢ^dᵢ − 1), from t = 1 to 0. For random γ, every isolated root of F
 * ends one of its ∏dᵢ paths. Surplus equations are added to the first n with random factors, which
 * keeps all roots and adds some that {@link Newton} rejects.
 */
final class TotalDegreeHomotopy implements Homotopy {
  private static final int ORDER = 4;

  private final int n;
  private final int[] degrees;

  /** F and then the start system. */
  private final CompiledSystem both;

  TotalDegreeHomotopy(ScaledSystem system, SplittableRandom random, Context context) {
    n = system.variables().size();
    degrees = system.equations().stream().limit(n).mapToInt(Polynomial::degree).toArray();
    PolynomialRing<GaussianRational> ring =
        new PolynomialRing<>(Fields.GAUSSIAN_RATIONALS, system.variables());
    List<Polynomial<GaussianRational>> polynomials = new ArrayList<>();
    List<Polynomial<GaussianRational>> equations =
        system.equations().stream().map(f -> f.map(TotalDegreeHomotopy::shortened)).toList();
    for (Polynomial<GaussianRational> f : equations.subList(0, n)) {
      Stream<Polynomial<GaussianRational>> surplus =
          equations.stream().skip(n).map(g -> g.map(phase(random)::times));
      polynomials.add(
          ring.sum(Stream.concat(Stream.of(f), surplus).flatMap(g -> g.terms().stream())));
    }
    for (int i = 0; i < n; i++) {
      polynomials.add(
          ring.subtract(ring.power(ring.variable(i), degrees[i]), ring.one())
              .map(phase(random)::times));
    }
    both = new CompiledSystem(polynomials, n, context);
  }

  /** The product of the n largest degrees; 0 if there are fewer equations. */
  static double paths(ScaledSystem system) {
    int n = system.variables().size();
    return system.equations().size() < n
        ? 0
        : system.equations().stream()
            .limit(n)
            .mapToDouble(Polynomial::degree)
            .reduce(1, (a, b) -> a * b);
  }

  /** The root of the start system with a number. */
  double[] start(int path) {
    double[] x = new double[2 * n];
    for (int i = 0, rest = path; i < n; rest /= degrees[i++]) {
      double angle = 2 * Math.PI * (rest % degrees[i]) / degrees[i];
      x[2 * i] = Math.cos(angle);
      x[2 * i + 1] = Math.sin(angle);
    }
    return x;
  }

  @Override
  public int size() {
    return n;
  }

  @Override
  public Evaluator evaluator() {
    return new Blend();
  }

  /** Paths are followed in doubles, so sums of long fractions would be wasted. */
  private static GaussianRational shortened(GaussianRational c) {
    Complex z = c.toComplex();
    return new GaussianRational(
        Rational.of(new BigDecimal(z.re())), Rational.of(new BigDecimal(z.im())));
  }

  private static GaussianRational phase(SplittableRandom random) {
    double angle = random.nextDouble(2 * Math.PI);
    return new GaussianRational(
        Rational.of(Math.round(Math.cos(angle) * 0x1p24), 1 << 24),
        Rational.of(Math.round(Math.sin(angle) * 0x1p24), 1 << 24));
  }

  private final class Blend implements Evaluator {
    private final DoubleEvaluator evaluator = new DoubleEvaluator(both, ORDER);
    private final double[] zero = new double[2 * n];
    private final double[] current = new double[4 * n];
    private final double[] previous = new double[4 * n];
    private final double[] jacobians = new double[4 * n * n];

    @Override
    public void values(double[] x, double t, double[] values) {
      evaluator.values(x, current);
      blend(current, t, values);
    }

    @Override
    public void jacobian(double[] x, double t, double[] values, double[] jacobian) {
      evaluator.jacobian(x, current, jacobians);
      blend(current, t, values);
      blend(jacobians, t, jacobian);
    }

    @Override
    public void derivative(int k, double[][] series, double t, double[] coefficient) {
      if (k == 1) {
        evaluator.values(series[0], previous);
        Arrays.fill(coefficient, 0);
      } else {
        evaluator.seriesCoefficient(k - 1, series[k - 1], previous);
        evaluator.seriesCoefficient(k, zero, current);
        blend(current, t, coefficient);
      }
      for (int j = 0; j < coefficient.length; j++) {
        coefficient[j] += previous[2 * n + j] - previous[j];
      }
    }

    @Override
    public int order() {
      return ORDER;
    }

    private void blend(double[] halves, double t, double[] out) {
      for (int j = 0; j < out.length; j++) {
        out[j] = (1 - t) * halves[j] + t * halves[out.length + j];
      }
    }
  }
}
