package dev.locus.oilfield.internal.surface;

import dev.locus.api.spi.Context;
import java.util.List;
import java.util.stream.IntStream;

/** The surface f = 0 of a polynomial with these coefficients. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Implicit(Basis basis, double[] coefficients) {
  private static final int MAX_STEPS = 60;

  /** The distance that stands in where no point of the surface is reached: the cloud's diameter. */
  private static final double OUT_OF_REACH = 2;

  /** The same polynomial in a basis of higher degree. */
  Implicit in(Basis larger) {
    double[] padded = new double[larger.size()];
    System.arraycopy(coefficients, 0, padded, larger.size() - basis.size(), basis.size());
    return new Implicit(larger, padded);
  }

  double value(Vec point) {
    return Dense.dot(coefficients, basis.values(point));
  }

  Vec gradient(Vec point) {
    return Vec.of(axis -> Dense.dot(coefficients, basis.derivatives(point, axis)));
  }

  /**
   * The signed distance to the foot of the perpendicular from a point. Each step moves to the point
   * of the tangent plane that is closest to it. Only places on the surface count, so the result is
   * never less than the true distance.
   */
  double distance(Vec point) {
    Vec foot = point;
    double best = OUT_OF_REACH;
    double slide = 1;
    for (int step = 0; step < MAX_STEPS; step++) {
      Vec gradient = gradient(foot);
      Vec normal = gradient.unit();
      double height = value(foot) / (gradient.norm() + Double.MIN_NORMAL);
      foot = foot.minus(normal.times(Math.max(-0.3, Math.min(0.3, height))));
      Vec gap = point.minus(foot);
      if (Math.abs(height) <= 1e-4 * gap.norm() + 1e-14) {
        Vec along = gap.minus(normal.times(gap.dot(normal)));
        slide *= gap.norm() < best ? 1 : 0.5;
        best = Math.min(best, gap.norm());
        if (along.norm() <= 1e-3 * gap.norm() + 1e-14) {
          break;
        }
        foot = foot.plus(along.times(slide));
      }
    }
    return Math.copySign(best, value(point));
  }

  double[] distances(List<Vec> points, Context context) {
    int block = 1024;
    double[] distances = new double[points.size()];
    context.parallel(
        (points.size() + block - 1) / block,
        k ->
            IntStream.range(k * block, Math.min(points.size(), (k + 1) * block))
                .forEach(i -> distances[i] = distance(points.get(i))));
    return distances;
  }
}
