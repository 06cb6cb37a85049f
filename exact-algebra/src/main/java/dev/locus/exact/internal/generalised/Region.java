package dev.locus.exact.internal.generalised;

import dev.locus.api.math.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A set of terms in a cone that is closed under multiplication by the cone's terms: a finite union
 * of polyhedra, each given by lower bounds on the cone's {@link Inequalities forms}.
 */
final class Region {
  private final Cone cone;
  private final List<long[]> parts;

  Region(Cone cone, List<long[]> parts) {
    this.cone = cone;
    this.parts = minimal(parts, bounds -> bounds);
  }

  boolean contains(int[] exponents) {
    for (long[] bounds : parts) {
      if (cone.forms().reaches(exponents, bounds)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the bounds alone show that this region holds the other. */
  boolean evidentlyHolds(Region other) {
    return other.parts.stream()
        .allMatch(inner -> parts.stream().anyMatch(outer -> atMost(outer, inner)));
  }

  /** The intersection. */
  Region meet(Region other) {
    List<long[]> common = new ArrayList<>();
    for (long[] a : parts) {
      for (long[] b : other.parts) {
        long[] larger = new long[a.length];
        Arrays.setAll(larger, k -> Math.max(a[k], b[k]));
        common.add(larger);
      }
    }
    return new Region(cone, common);
  }

  /** The smallest set E for which the region is Tᵢ·E. */
  List<Monomial> generators() {
    return parts.size() == 1
        ? cone.minimalPoints(parts.get(0))
        : minimal(
            parts.stream().flatMap(bounds -> cone.minimalPoints(bounds).stream()).toList(),
            point -> cone.forms().heights(point.exponents()));
  }

  private static <T> List<T> minimal(List<T> items, Function<T, long[]> heights) {
    List<T> kept = new ArrayList<>();
    for (T item : items) {
      long[] own = heights.apply(item);
      if (kept.stream().noneMatch(other -> atMost(heights.apply(other), own))) {
        kept.removeIf(other -> atMost(own, heights.apply(other)));
        kept.add(item);
      }
    }
    return kept;
  }

  private static boolean atMost(long[] a, long[] b) {
    for (int k = 0; k < a.length; k++) {
      if (a[k] > b[k]) {
        return false;
      }
    }
    return true;
  }
}
