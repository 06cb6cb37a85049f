package dev.locus.oilfield.internal.surface;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.oilfield.internal.Statistics;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits a surface by distance. Taubin's fit, which minimises Σf²/Σ‖∇f‖², gives the start, and
 * Levenberg–Marquardt then minimises Σ f²/‖∇f‖², the squared distances to first order.
 */
final class GeometricFit {
  private static final int MAX_STEPS = 15;

  /** The Gauss–Newton model of the squared distances: JᵀJ, Jᵀr and rᵀr. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Model(double[][] curvature, double[] slope, double squares) {}

  private final List<Vec> points;
  private final Context context;

  GeometricFit(List<Vec> points, Context context) {
    this.points = points;
    this.context = context;
  }

  /**
   * The closest of three: the fit from Taubin's start, the best surface of a lower degree, and the
   * fit from that. Above the points' true degree, Taubin's start tends to a square, which has no
   * sign change.
   */
  Implicit fit(Basis basis, Optional<Implicit> lower) {
    Stream<Implicit> inherited =
        lower.stream()
            .map(surface -> surface.in(basis))
            .flatMap(surface -> Stream.of(surface, descend(surface)));
    return closest(Stream.concat(Stream.of(descend(taubin(basis))), inherited).toList());
  }

  /** The fit from a start, or the start if the first-order distances misled. */
  Implicit refine(Implicit start) {
    return closest(List.of(descend(start), start));
  }

  private Implicit closest(List<Implicit> surfaces) {
    List<Double> errors =
        surfaces.stream()
            .map(surface -> Statistics.rms(surface.distances(points, context)))
            .toList();
    return surfaces.get(errors.indexOf(Collections.min(errors)));
  }

  /** With the constant term eliminated by centring, this is a definite eigenproblem. */
  private Implicit taubin(Basis basis) {
    int size = basis.size();
    double[] mean = new double[size];
    points.forEach(point -> Dense.add(mean, 1.0 / points.size(), basis.values(point)));
    double[][] values = new double[size][size];
    double[][] gradients = new double[size][size];
    for (Vec point : points) {
      context.checkpoint();
      double[] centred = basis.values(point);
      Dense.add(centred, -1, mean);
      Dense.addOuter(values, 1, centred);
      for (int axis = 0; axis < 3; axis++) {
        Dense.addOuter(gradients, 1, basis.derivatives(point, axis));
      }
    }
    LinearAlgebra algebra = context.linearAlgebra(size);
    LinearAlgebra.HermitianEigen metric = algebra.hermitianEigen(Matrix.ofRows(gradients));
    double least = 1e-12 * metric.values().get(size - 1);
    Matrix whitening =
        metric
            .vectors()
            .scaleColumns(j -> 1 / Math.sqrt(Math.max(least, metric.values().get(j))))
            .selectColumns(
                IntStream.range(0, size).filter(j -> metric.values().get(j) > least).toArray());
    Matrix reduced =
        algebra.multiply(whitening.transpose(), algebra.multiply(Matrix.ofRows(values), whitening));
    double[] best =
        algebra
            .multiply(
                whitening,
                algebra
                    .hermitianEigen(reduced.plus(reduced.transpose()))
                    .vectors()
                    .selectColumns(0))
            .realEntries();
    best[size - 1] -= Dense.dot(best, mean);
    return new Implicit(basis, Dense.unit(best));
  }

  private Implicit descend(Implicit start) {
    Implicit surface = start;
    Model model = linearise(surface);
    double damping = 1e-9;
    for (int step = 0; step < MAX_STEPS && damping < 1; step++) {
      double[] moved = surface.coefficients().clone();
      Dense.add(moved, -1, Dense.times(inverse(surface, model, damping), model.slope()));
      Implicit trial = new Implicit(surface.basis(), Dense.unit(moved));
      Model next = linearise(trial);
      double gain = 1 - next.squares() / model.squares();
      if (gain > 0) {
        surface = trial;
        model = next;
      }
      damping *= gain > 0 ? 0.1 : 100;
      if (Math.abs(gain) < 1e-3) {
        break;
      }
    }
    return surface;
  }

  /** The covariance of the coefficients at a fitted surface, for distances of variance 1. */
  double[][] covariance(Implicit surface) {
    return inverse(surface, linearise(surface), 1e-14);
  }

  private Model linearise(Implicit surface) {
    Basis basis = surface.basis();
    double[][] curvature = new double[basis.size()][basis.size()];
    double[] slope = new double[basis.size()];
    double squares = 0;
    for (Vec point : points) {
      context.checkpoint();
      double[] row = basis.values(point);
      double[][] derivatives = {
        basis.derivatives(point, 0), basis.derivatives(point, 1), basis.derivatives(point, 2)
      };
      Vec gradient = Vec.of(axis -> Dense.dot(derivatives[axis], surface.coefficients()));
      // The small addition keeps a point at a singularity from taking all the weight.
      double steepness = gradient.dot(gradient) + 1e-10;
      double value = Dense.dot(row, surface.coefficients());
      for (int axis = 0; axis < 3; axis++) {
        Dense.add(row, -value * gradient.get(axis) / steepness, derivatives[axis]);
      }
      Dense.addOuter(curvature, 1 / steepness, row);
      Dense.add(slope, value / steepness, row);
      squares += value * value / steepness;
    }
    return new Model(curvature, slope, squares);
  }

  /** Inverts the damped JᵀJ. Scaling f changes no distance, so that direction is held fixed. */
  private double[][] inverse(Implicit surface, Model model, double damping) {
    double[] c = Dense.unit(surface.coefficients());
    int size = c.length;
    double scale = Statistics.mean(Statistics.tabulate(size, k -> model.curvature()[k][k]));
    Matrix damped =
        Matrix.real(
            size,
            size,
            (i, j) ->
                model.curvature()[i][j]
                    + scale * (c[i] * c[j] + (i == j ? Math.max(damping, 1e-14) : 0)));
    Matrix inverse = context.linearAlgebra(size).solve(damped, Matrix.identity(size));
    return IntStream.range(0, size)
        .mapToObj(j -> inverse.selectColumns(j).realEntries())
        .toArray(double[][]::new);
  }
}
