package dev.locus.testkit.internal.benchmarks;

import dev.locus.api.Settings;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.recovery.Diagonalization;
import dev.locus.api.recovery.DiagonalizationProblem;
import dev.locus.api.recovery.Recovery;
import dev.locus.api.recovery.RecoveryProblem;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.exact.internal.order.StandardOrders;
import dev.locus.numeric.internal.ejml.EjmlBackend;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The warm start against Algorithm 32 from the identity, and the accuracy of Tables 6.1 and 6.2.
 */
final class RecoveryBenchmark implements Benchmark {
  private static final int SIZE = 100;
  private static final int POINTS = 55;
  private static final List<String> NAMES = List.of("x", "y", "z");

  private final LinearAlgebra algebra = new EjmlBackend();
  private final Random random = new Random(1);

  @Override
  public void run(Bench bench) {
    diagonalize(bench);
    recover(bench);
  }

  private void diagonalize(Bench bench) {
    Matrix v = gaussian();
    DiagonalizationProblem problem =
        DiagonalizationProblem.of(
            Stream.generate(
                    () ->
                        algebra
                            .solve(v, v.scaleRows(i -> random.nextGaussian()))
                            .plus(gaussian().times(1e-6)))
                .limit(10)
                .toList());
    Settings coldStart = Settings.defaults().withMethod("simqdiag-cold");
    Diagonalization warm = bench.locus().solve(problem);
    Diagonalization cold = bench.locus().solve(problem, coldStart);
    Bench.require(
        warm.converged() && cold.converged() && warm.offDiagonal() <= cold.offDiagonal(),
        "the warm start is less accurate");
    bench.report(
        "diagonalize ten 100 x 100, " + outcome(warm),
        bench.seconds(() -> bench.locus().solve(problem)),
        "cold start, " + outcome(cold),
        Optional.of(bench.seconds(() -> bench.locus().solve(problem, coldStart))));
  }

  /**
   * The basis of random points in doubles; its recovery is then an exact input with known zeros.
   */
  private void recover(Bench bench) {
    List<List<Complex>> points =
        Stream.generate(() -> random.doubles(3).mapToObj(Complex::of).toList())
            .limit(POINTS)
            .toList();
    List<Monomial> inside =
        IntStream.range(0, 216)
            .mapToObj(k -> Monomial.of(k / 36, k / 6 % 6, k % 6))
            .sorted(StandardOrders.DEGREVLEX.onTerms(3))
            .limit(POINTS)
            .toList();
    List<Monomial> border =
        inside.stream()
            .flatMap(t -> IntStream.range(0, 3).mapToObj(t::timesVariable))
            .filter(b -> !inside.contains(b))
            .distinct()
            .toList();
    Matrix forms = algebra.solve(values(points, inside), values(points, border));
    List<Polynomial<GaussianRational>> basis =
        IntStream.range(0, border.size())
            .mapToObj(
                b ->
                    new Polynomial<>(
                        NAMES,
                        Stream.concat(
                                Stream.of(
                                    new Polynomial.Term<>(border.get(b), GaussianRational.ONE)),
                                IntStream.range(0, POINTS)
                                    .mapToObj(
                                        t ->
                                            new Polynomial.Term<>(
                                                inside.get(t),
                                                GaussianRational.of(
                                                    Rational.of(
                                                        BigDecimal.valueOf(-forms.re(t, b)))))))
                            .toList()))
            .toList();
    Recovery exact =
        measure(bench, "floating-point", RecoveryProblem.of(NAMES, inside, basis), points, 5.1e-7);
    measure(bench, "exact", RecoveryProblem.of(NAMES, inside, exact.basis()), exact.points(), 2e-9);
  }

  private static Recovery measure(
      Bench bench,
      String kind,
      RecoveryProblem problem,
      List<List<Complex>> points,
      double thesis) {
    List<Recovery> results = new ArrayList<>();
    double seconds = bench.once(() -> results.add(bench.locus().solve(problem)));
    double error =
        Math.sqrt(
            points.stream()
                .mapToDouble(
                    p ->
                        results.get(0).points().stream()
                            .mapToDouble(
                                q ->
                                    IntStream.range(0, 3)
                                        .mapToDouble(
                                            i -> Math.pow(p.get(i).minus(q.get(i)).abs(), 2))
                                        .sum())
                            .min()
                            .orElseThrow())
                .sum());
    Bench.require(error <= thesis, "the points are off by " + error);
    bench.report(
        "recover 55 points from their "
            + kind
            + " basis, error "
            + Numerals.rounded(error, 2)
            + " (thesis "
            + Numerals.exact(thesis)
            + ")",
        seconds);
    return results.get(0);
  }

  private static String outcome(Diagonalization result) {
    return Numerals.count(result.sweeps(), "sweep")
        + " to "
        + Numerals.rounded(result.offDiagonal(), 3);
  }

  private static Matrix values(List<List<Complex>> points, List<Monomial> terms) {
    return Matrix.real(
        points.size(),
        terms.size(),
        (k, t) ->
            IntStream.range(0, 3)
                .mapToDouble(i -> Math.pow(points.get(k).get(i).re(), terms.get(t).exponent(i)))
                .reduce(1, (a, b) -> a * b));
  }

  private Matrix gaussian() {
    return Matrix.real(SIZE, SIZE, (i, j) -> random.nextGaussian());
  }
}
