package dev.locus.recovery.internal.rational;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Moves the points so that their basis comes closer to the input, by the Levenberg–Marquardt
 * method. Lawson's reweighting turns its sum of squares towards the largest distance of a
 * polynomial.
 *
 * <p>Moving point k by δ changes the coefficients by wₖ(∇g·δ)ᵀ, where wₖ is column k of the inverse
 * of O(points). So the normal equations are an entrywise product of two small Gram matrices.
 *
 * @param interpolation the basis as a function of the points
 * @param algebra the backend
 * @param tidy restores any symmetry of the points after a step
 * @param context the run
 */
record DistanceDescent(
    Interpolation interpolation,
    LinearAlgebra algebra,
    UnaryOperator<List<List<Complex>>> tidy,
    Context context) {
  private static final int MAX_STEPS = 60;
  private static final int MAX_DAMPINGS = 8;

  /** The search ends after this many steps that gain less than a thousandth. */
  private static final int PATIENCE = 8;

  /** The best points met; the start must determine a basis. */
  List<List<Complex>> from(List<List<Complex>> start) {
    List<List<Complex>> best = start;
    List<List<Complex>> points = start;
    Matrix error = error(start).orElseThrow();
    double least = Interpolation.largestColumn(error);
    double[] emphasis = DoubleStream.generate(() -> 1).limit(error.columns()).toArray();
    for (int step = 0, idle = 0; step < MAX_STEPS && idle < PATIENCE; step++) {
      context.settings().progress().report("refining", step, 0);
      Optional<List<List<Complex>>> moved = step(points, emphasis);
      points = moved.orElse(points);
      error = error(points).orElseThrow();
      double distance = Interpolation.largestColumn(error);
      idle = distance < 0.999 * least ? 0 : idle + (moved.isPresent() ? 1 : PATIENCE / 2);
      if (distance < least) {
        best = points;
        least = distance;
      }
      for (int b = 0; b < emphasis.length; b++) {
        emphasis[b] *= Math.sqrt(Math.max(0.1, error.selectColumns(b).norm() / distance));
      }
    }
    return best;
  }

  /** One step that lowers the emphasised sum of squares, with as little damping as will do. */
  private Optional<List<List<Complex>>> step(List<List<Complex>> points, double[] emphasis) {
    Optional<Matrix> inverse = interpolation.inverse(points);
    if (inverse.isEmpty()) {
      return Optional.empty();
    }
    int n = points.get(0).size();
    Matrix coefficients = interpolation.coefficients(points).orElseThrow();
    Matrix error = interpolation.weightedError(coefficients).scaleColumns(b -> emphasis[b]);
    Matrix gradients =
        interpolation.weightedGradients(points, coefficients).scaleColumns(b -> emphasis[b]);
    Matrix pointGram = algebra.multiply(inverse.get().adjoint(), inverse.get());
    Matrix gradientGram = algebra.multiply(gradients, gradients.adjoint());
    Matrix projected = algebra.multiply(inverse.get().adjoint(), error);
    Matrix right =
        Matrix.complex(
            gradients.rows(),
            1,
            (row, unused) ->
                IntStream.range(0, gradients.columns())
                    .mapToObj(
                        b -> gradients.get(row, b).conjugate().times(projected.get(row / n, b)))
                    .reduce(Complex.ZERO, Complex::minus));
    for (int attempt = 0; attempt < MAX_DAMPINGS; attempt++) {
      context.checkpoint();
      double damping = 1 + Math.pow(100, attempt - 6);
      Matrix normal =
          Matrix.complex(
              right.rows(),
              right.rows(),
              (i, j) ->
                  pointGram
                      .get(i / n, j / n)
                      .times(gradientGram.get(j, i))
                      .times(i == j ? damping : 1));
      Optional<List<List<Complex>>> moved =
          interpolation
              .solve(Interpolation.realIfItIs(normal), Interpolation.realIfItIs(right))
              .map(
                  delta ->
                      IntStream.range(0, points.size())
                          .mapToObj(
                              k ->
                                  IntStream.range(0, n)
                                      .mapToObj(
                                          i -> points.get(k).get(i).plus(delta.get(k * n + i, 0)))
                                      .toList())
                          .toList())
              .map(tidy)
              .filter(
                  trial ->
                      error(trial)
                          .filter(e -> e.scaleColumns(b -> emphasis[b]).norm() < error.norm())
                          .isPresent());
      if (moved.isPresent()) {
        return moved;
      }
    }
    return Optional.empty();
  }

  private Optional<Matrix> error(List<List<Complex>> points) {
    return interpolation.coefficients(points).map(interpolation::weightedError);
  }
}
