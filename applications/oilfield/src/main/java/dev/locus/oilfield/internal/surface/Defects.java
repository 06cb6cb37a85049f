package dev.locus.oilfield.internal.surface;

import dev.locus.api.spi.Context;
import dev.locus.oilfield.internal.LeastSquares;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks for what no geological surface has. These are numerical searches: they prove no absence.
 */
final class Defects {
  private static final int STARTS = 40;
  private static final int MAX_SINGULAR = 8;
  private static final int PROBES = 500;

  /** How many times the noise still counts as on the surface. */
  private static final double NOISE_MARGIN = 3;

  private final Implicit surface;
  private final List<Vec> probes;
  private final double noise;

  /** For a surface with this root mean square distance from points in random order. */
  Defects(Implicit surface, List<Vec> points, double noise) {
    this.surface = surface;
    this.probes = points.subList(0, Math.min(PROBES, points.size()));
    this.noise = Math.max(noise, 1e-7);
  }

  /** Runs Newton's method on ∇f = 0 from the points where f is flattest. */
  List<Vec> singularPoints(Sampling sampling, Context context) {
    double steepness =
        Statistics.median(
            probes.stream().mapToDouble(point -> surface.gradient(point).norm()).toArray());
    List<Vec> found = new ArrayList<>();
    for (Vec start :
        probes.stream()
            .sorted(Comparator.comparingDouble(point -> surface.gradient(point).norm()))
            .limit(STARTS)
            .toList()) {
      Vec place = criticalPoint(start, context);
      if (surface.gradient(place).norm() < 1e-3 * steepness
          && Math.abs(surface.value(place)) < noise * steepness / 3
          && sampling.neighbours().distance(place) < 2 * sampling.reach()
          && found.size() < MAX_SINGULAR
          && found.stream().allMatch(known -> known.minus(place).norm() > sampling.reach())) {
        found.add(place);
      }
    }
    return found;
  }

  /** The share of the points whose normal meets the surface twice within a few times the noise. */
  double doubledShare() {
    double span = 2 * NOISE_MARGIN * noise;
    return probes.stream()
        .mapToInt(
            point -> {
              Vec normal = surface.gradient(point).unit();
              double[] values =
                  Statistics.tabulate(
                      25, k -> surface.value(point.plus(normal.times(span * (k - 12) / 12))));
              return IntStream.range(1, values.length)
                          .filter(k -> values[k - 1] < 0 != values[k] < 0)
                          .count()
                      > 1
                  ? 1
                  : 0;
            })
        .average()
        .orElse(0);
  }

  /** The pieces of a mesh that come close to no point, given each vertex's piece and distance. */
  Set<Integer> strayPieces(int[] pieces, double[] gaps, double cell) {
    Set<Integer> stray =
        Arrays.stream(pieces).boxed().collect(Collectors.toCollection(HashSet::new));
    IntStream.range(0, pieces.length)
        .filter(vertex -> gaps[vertex] <= cell + NOISE_MARGIN * noise)
        .forEach(vertex -> stray.remove(pieces[vertex]));
    return stray;
  }

  private Vec criticalPoint(Vec start, Context context) {
    double h = 1e-5;
    Vec place = start;
    for (int step = 0; step < 25 && place.norm() < 100; step++) {
      Vec at = place;
      Vec gradient = surface.gradient(at);
      List<Vec> hessian =
          IntStream.range(0, 3)
              .mapToObj(
                  j ->
                      surface
                          .gradient(at.plus(Vec.of(axis -> axis == j ? h : 0)))
                          .minus(gradient)
                          .times(1 / h))
              .toList();
      // A little damping keeps the steps short along a whole curve of singular points.
      double damping = 1e-2 * Vec.rows(hessian).norm();
      double[] move =
          LeastSquares.solve(
              context,
              6,
              3,
              (i, j) -> i < 3 ? hessian.get(j).get(i) : i - 3 == j ? damping : 0,
              i -> i < 3 ? gradient.get(i) : 0);
      place = at.minus(Vec.of(axis -> move[axis]));
    }
    return place;
  }
}
