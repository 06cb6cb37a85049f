package dev.locus.exact.internal.generalised;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Rational;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Linear forms on exponents, the first n of which are the exponents themselves. The values of the
 * forms at a point are its <em>heights</em>. Within the cone where none is negative, one term
 * divides another exactly when none of its heights is larger.
 */
final class Inequalities {
  private final int variables;
  private final List<long[]> walls;

  /** The exponents, followed by these forms. */
  Inequalities(int variables, List<long[]> walls) {
    this.variables = variables;
    this.walls = List.copyOf(walls);
  }

  /** The facets of the full-dimensional cone with these rays. */
  static Inequalities ofRays(List<Monomial> rays, Effort effort) {
    int n = rays.get(0).variables();
    Set<List<Long>> facets = new LinkedHashSet<>();
    subsets(
        rays,
        0,
        new ArrayList<>(),
        n - 1,
        face -> {
          FieldMatrix<Rational> normals =
              FieldMatrix.of(
                      Fields.RATIONALS, n - 1, n, (i, j) -> Rational.of(face.get(i).exponent(j)))
                  .kernel(() -> effort.spend(n));
          if (normals.rows() == 1) {
            long[] normal = integral(normals.toRows().get(0));
            LongSummaryStatistics sides =
                rays.stream().mapToLong(ray -> dot(normal, ray.exponents())).summaryStatistics();
            long sign = sides.getMin() >= 0 ? 1 : sides.getMax() <= 0 ? -1 : 0;
            // A form without negative coefficients says nothing that the exponents do not.
            if (Arrays.stream(normal).anyMatch(entry -> sign * entry < 0)) {
              facets.add(Arrays.stream(normal).map(entry -> sign * entry).boxed().toList());
            }
          }
        });
    return new Inequalities(
        n,
        facets.stream().map(facet -> facet.stream().mapToLong(Long::longValue).toArray()).toList());
  }

  int variables() {
    return variables;
  }

  int size() {
    return variables + walls.size();
  }

  /** These forms, followed by the walls of another cone. */
  Inequalities and(Inequalities other) {
    return new Inequalities(
        variables, Stream.concat(walls.stream(), other.walls.stream()).toList());
  }

  long height(int form, int[] point) {
    return form < variables ? point[form] : dot(walls.get(form - variables), point);
  }

  long[] heights(int[] point) {
    long[] heights = new long[size()];
    Arrays.setAll(heights, form -> height(form, point));
    return heights;
  }

  /** Whether no height of the point is below its bound. */
  boolean reaches(int[] point, long[] bounds) {
    for (int form = 0; form < bounds.length; form++) {
      if (height(form, point) < bounds[form]) {
        return false;
      }
    }
    return true;
  }

  private static long dot(long[] form, int[] point) {
    long sum = 0;
    for (int j = 0; j < form.length; j++) {
      sum += form[j] * point[j];
    }
    return sum;
  }

  private static long[] integral(List<Rational> direction) {
    Rational scale = Rational.ONE;
    for (Rational entry : direction) {
      scale = scale.times(Rational.of(entry.times(scale).denominator()));
    }
    long[] result = new long[direction.size()];
    for (int j = 0; j < result.length; j++) {
      BigInteger entry = direction.get(j).times(scale).numerator();
      if (entry.bitLength() >= Integer.SIZE) {
        throw new BadInputException(
            "a facet of the term order's cones has a coefficient beyond the limit of 2^31");
      }
      result[j] = entry.longValue();
    }
    return result;
  }

  private static void subsets(
      List<Monomial> rays,
      int from,
      List<Monomial> chosen,
      int size,
      Consumer<List<Monomial>> action) {
    if (chosen.size() == size) {
      action.accept(chosen);
      return;
    }
    for (int i = from; i + size - chosen.size() <= rays.size(); i++) {
      chosen.add(rays.get(i));
      subsets(rays, i + 1, chosen, size, action);
      chosen.remove(chosen.size() - 1);
    }
  }
}
