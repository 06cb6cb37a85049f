package dev.locus.reduction.internal.quadratic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.locus.api.Problem;
import dev.locus.api.Result;
import dev.locus.api.Settings;
import dev.locus.api.homotopy.Homotopy;
import dev.locus.api.homotopy.PathEnd;
import dev.locus.api.homotopy.PathEnds;
import dev.locus.api.homotopy.TrackingOptions;
import dev.locus.api.homotopy.TrackingProblem;
import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.RowEngine;
import dev.locus.api.spi.TermOrderFamily;
import dev.locus.api.table.Table;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.numeric.internal.homotopy.PadeTracker;
import dev.locus.reduction.internal.ball.Ball;
import dev.locus.testkit.BareContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuadraticKernelsTest {
  private static final int N = 4;

  private static QuadraticSystem random(long seed) {
    Random random = new Random(seed);
    Supplier<Ball[]> row =
        () ->
            Stream.generate(
                    () -> Ball.of(random.nextGaussian(), random.nextGaussian(), Ball.MAX_BITS))
                .limit(N)
                .toArray(Ball[]::new);
    return new QuadraticSystem(Stream.generate(row).limit(N).toArray(Ball[][]::new), row.get());
  }

  private static List<PathEnd> track(Homotopy homotopy, QuadraticHomotopy starts) {
    return new PadeTracker()
        .solve(
            new TrackingProblem(
                homotopy, 1 << N, starts::start, 1, 0, TrackingOptions.defaults().withCaution(30)),
            new BareContext())
        .ends();
  }

  @Property(tries = 5)
  void everyPrecisionFollowsAPathToTheSameSolution(@ForAll long seed) {
    QuadraticSystem system = random(seed);
    QuadraticHomotopy homotopy = new QuadraticHomotopy(system, seed);
    Ladder ladder = new Ladder(system, homotopy.gamma());
    List<PathEnd> ends = track(homotopy, homotopy);
    for (int k = 0; k < ends.size(); k += 3) {
      Enclosure rough = new DoubleKrawczyk(homotopy).enclose(ends.get(k).point()).orElseThrow();
      Enclosure sharp =
          ladder
              .climb(new Waypoint(Enclosure.toBalls(homotopy.start(k)), 1), k / 3 % 3, 30, () -> {})
              .enclosure()
              .orElseThrow();
      assertThat(rough.holds(sharp.balls())).isTrue();
    }
  }

  @Property(tries = 20)
  void anEnclosureFromAPoorCentreStillHoldsTheSolution(@ForAll long seed) {
    QuadraticSystem system = random(seed);
    QuadraticHomotopy homotopy = new QuadraticHomotopy(system, seed);
    double[] x = track(homotopy, homotopy).get(0).point();
    DoubleKrawczyk test = new DoubleKrawczyk(homotopy);
    List<Ball> solution = system.sharpen(test.enclose(x).orElseThrow(), 256).orElseThrow();
    for (double offset = 1e-13; offset < 10; offset *= 4) {
      double[] moved = x.clone();
      moved[1] += offset;
      assertThat(
              test.enclose(moved).map(enclosure -> enclosure.holds(solution)).orElse(offset > 1e-8))
          .isTrue();
    }
  }

  @Property(tries = 5)
  void theTunedCombinationIsThatOfTheExactMatrices(@ForAll long seed) {
    QuadraticSystem system = random(seed);
    double[] weights = {1, 2, -3, 0.5};
    List<List<GaussianRational>> rows =
        IntStream.range(0, N)
            .mapToObj(
                i ->
                    IntStream.rangeClosed(0, N)
                        .mapToObj(j -> j < N ? system.entry(i, j) : system.constant(i))
                        .map(
                            z ->
                                new GaussianRational(
                                    z.toRational(), z.timesI().negate().toRational()))
                        .toList())
            .toList();
    List<List<Map<Integer, GaussianRational>>> exact =
        SquareFreeForms.columns(Fields.GAUSSIAN_RATIONALS, rows, entry -> {});
    Matrix expected =
        Matrix.complex(
            1 << N,
            1 << N,
            (i, j) ->
                IntStream.range(0, N)
                    .mapToObj(
                        k ->
                            exact
                                .get(k)
                                .get(j)
                                .getOrDefault(i, GaussianRational.ZERO)
                                .toComplex()
                                .times(weights[k]))
                    .reduce(Complex.ZERO, Complex::plus));
    assertThat(CombinationKernel.combine(system, weights, () -> {}).minus(expected).maxAbs())
        .isLessThan(1e-13);
  }

  @Test
  void retracksPathsThatATrackerMergesOrLoses() {
    Context careless =
        new TrackerContext(
            problem -> {
              List<PathEnd> ends =
                  new ArrayList<>(new PadeTracker().solve(problem, new BareContext()).ends());
              ends.set(0, ends.get(1));
              ends.set(
                  ends.size() - 1,
                  new PathEnd(
                      PathEnd.Status.STALLED, problem.starts().apply(ends.size() - 1), 1, 0, 0));
              return ends;
            });
    assertThat(HomotopyMethod.solve(random(1), careless).complete()).isTrue();
  }

  /** A context whose only solver is a tracker. */
  private record TrackerContext(Function<TrackingProblem, List<PathEnd>> tracker)
      implements Context {
    @Override
    public Settings settings() {
      return Settings.defaults();
    }

    @Override
    public LinearAlgebra linearAlgebra(int size) {
      throw new UnsupportedOperationException();
    }

    @Override
    public TermOrderFamily termOrders(String name) {
      throw new UnsupportedOperationException();
    }

    @Override
    public RowEngine rowEngine(Table table) {
      throw new UnsupportedOperationException();
    }

    @Override
    public <R extends Result> R solve(Problem<R> problem) {
      return problem
          .resultType()
          .cast(new PathEnds("test", tracker.apply((TrackingProblem) problem)));
    }

    @Override
    public <R extends Result> R solve(Problem<R> problem, String method) {
      return solve(problem);
    }

    @Override
    public void checkpoint() {}
  }
}
