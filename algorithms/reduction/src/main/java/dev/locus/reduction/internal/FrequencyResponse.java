package dev.locus.reduction.internal;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.systems.Time;
import dev.locus.reduction.internal.model.ShiftedSolver;
import dev.locus.reduction.internal.model.StateSpace;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Samples a model and its reduction on a logarithmic grid that also holds each resonance. */
final class FrequencyResponse {
  private static final int GRID = 400;
  private static final double MARGIN = 30;

  private FrequencyResponse() {}

  /** The responses of two models, given by their images in continuous time. */
  static List<Reduction.Sample> of(
      StateSpace original, StateSpace reduced, Matrix feedthrough, Time time, Context context) {
    LinearAlgebra algebra = context.linearAlgebra(original.order());
    DoubleFunction<Matrix> first = response(original, feedthrough, time, algebra);
    DoubleFunction<Matrix> second = response(reduced, feedthrough, time, algebra);
    List<Complex> poles =
        Stream.of(original, reduced)
            .flatMap(model -> model.poles(algebra).stream())
            .filter(pole -> !pole.isZero())
            .toList();
    DoubleSummaryStatistics sizes = poles.stream().mapToDouble(Complex::abs).summaryStatistics();
    double low = sizes.getMin() / MARGIN;
    double high = Math.max(sizes.getMax(), time == Time.DISCRETE ? 3 : 0) * MARGIN;
    return DoubleStream.concat(
            IntStream.rangeClosed(0, GRID)
                .mapToDouble(k -> low * Math.pow(high / low, (double) k / GRID)),
            poles.stream()
                .filter(pole -> pole.im() > -5 * pole.re())
                .flatMapToDouble(
                    pole ->
                        DoubleStream.of(-2, -0.7, 0, 0.7, 2).map(k -> pole.im() + k * pole.re())))
        .sorted()
        .mapToObj(
            omega -> {
              context.checkpoint();
              return new Reduction.Sample(
                  time == Time.CONTINUOUS ? omega : 2 * Math.atan(omega),
                  first.apply(omega),
                  second.apply(omega));
            })
        .toList();
  }

  /** The value at s = iω, which for discrete time stands for z = (1 + s)/(1 − s). */
  private static DoubleFunction<Matrix> response(
      StateSpace model, Matrix feedthrough, Time time, LinearAlgebra algebra) {
    StateSpace triangular = model.triangular(algebra);
    ShiftedSolver solver = new ShiftedSolver(triangular.a());
    return omega -> {
      Matrix negated =
          algebra.multiply(
              triangular.c().toComplex(),
              solver.solve(k -> new Complex(0, -omega), triangular.b()));
      Complex factor = new Complex(1, time == Time.CONTINUOUS ? 0 : -omega);
      return Matrix.complex(
          negated.rows(),
          negated.columns(),
          (i, j) -> feedthrough.get(i, j).minus(negated.get(i, j).times(factor)));
    };
  }
}
