package dev.locus.oilfield.internal.surface;

import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.oilfield.internal.LeastSquares;
import dev.locus.oilfield.internal.Statistics;
import java.util.List;

/**
 * How a cloud samples its surface, judged from neighbourhoods alone.
 *
 * @param neighbours finds the points near a place
 * @param reach a distance within which any place on the sampled surface should have a point
 * @param roughness the scatter of the points about small quadratic patches; NaN with too few points
 */
record Sampling(Neighbours neighbours, double reach, double roughness) {
  private static final int PROBES = 200;
  private static final int PATCH = 24;
  private static final int PATCH_TERMS = 6;
  private static final int REACH_RANK = 12;

  static Sampling of(List<Vec> points, Context context) {
    Neighbours neighbours = new Neighbours(points);
    List<Vec> probes = points.subList(0, Math.min(PROBES, points.size()));
    double reach =
        Statistics.quantile(
            probes.stream()
                .mapToDouble(
                    probe -> neighbours.nearest(probe, REACH_RANK).get(0).minus(probe).norm())
                .toArray(),
            0.9);
    double roughness =
        Statistics.median(
            probes.stream()
                .map(probe -> neighbours.nearest(probe, PATCH))
                .filter(patch -> patch.size() == PATCH)
                .mapToDouble(patch -> scatter(patch, context))
                .toArray());
    return new Sampling(neighbours, reach, roughness);
  }

  /** The principal axes of some points, the one of least spread first. */
  static LinearAlgebra.HermitianEigen axes(List<Vec> points, Context context) {
    Vec mean = points.stream().reduce(Vec.ZERO, Vec::plus).times(1.0 / points.size());
    Matrix centred = Vec.rows(points.stream().map(point -> point.minus(mean)).toList());
    LinearAlgebra algebra = context.linearAlgebra(3);
    return algebra.hermitianEigen(algebra.multiply(centred.transpose(), centred));
  }

  private static double scatter(List<Vec> patch, Context context) {
    Matrix axes = axes(patch, context).vectors();
    Vec probe = patch.get(PATCH - 1);
    List<Vec> local =
        patch.stream()
            .map(point -> Vec.of(j -> point.minus(probe).dot(Vec.of(i -> axes.re(i, j)))))
            .toList();
    double[][] terms =
        local.stream()
            .map(p -> new double[] {1, p.y(), p.z(), p.y() * p.y(), p.y() * p.z(), p.z() * p.z()})
            .toArray(double[][]::new);
    double[] c =
        LeastSquares.solve(
            context, PATCH, PATCH_TERMS, (i, j) -> terms[i][j], i -> local.get(i).x());
    return Math.sqrt(
        Statistics.sumOfSquares(
                Statistics.tabulate(PATCH, i -> local.get(i).x() - Dense.dot(c, terms[i])))
            / (PATCH - PATCH_TERMS));
  }
}
