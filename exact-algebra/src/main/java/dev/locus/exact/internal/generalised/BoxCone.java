package dev.locus.exact.internal.generalised;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The cone of a {@link BoxOrder} in which aⱼ/uⱼ is largest, with closed forms for what {@link
 * GeneralCone} finds by completion. Its walls are uₖaⱼ − uⱼaₖ ≥ 0, one for each k; that for j is
 * void.
 */
final class BoxCone implements Cone {
  /** A cone can have as many generators as its largest weight. */
  private static final int MAX_WEIGHT = 1_000_000;

  private final BoxOrder order;
  private final int face;
  private final int n;
  private final long period;
  private final Inequalities forms;
  private final Effort effort;

  BoxCone(BoxOrder order, int face, Effort effort) {
    this.order = order;
    this.face = face;
    this.n = order.variables();
    this.period = order.weight(face);
    this.effort = effort;
    List<long[]> walls = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      long[] wall = new long[n];
      wall[face] += order.weight(k);
      wall[k] -= period;
      walls.add(wall);
    }
    this.forms = new Inequalities(n, walls);
  }

  @Override
  public Inequalities forms() {
    return forms;
  }

  @Override
  public int leadingIndex(List<ModuleTerm> support, Comparator<ModuleTerm> moduleOrder) {
    return support.indexOf(
        Collections.max(
            support,
            Comparator.<ModuleTerm>comparingInt(term -> term.monomial().exponent(face))
                .thenComparing(ModuleTerm::monomial, order.ties())
                .thenComparingInt(ModuleTerm::component)));
  }

  /**
   * A term at offset d from the lead m stays below it if (mₖ + dₖ)/uₖ ≤ mⱼ/uⱼ; strictly, if it
   * would win a tie.
   */
  @Override
  public Region leadingRegion(
      List<ModuleTerm> support, ModuleTerm lead, Comparator<ModuleTerm> moduleOrder) {
    long[] bounds = new long[2 * n];
    for (ModuleTerm term : support) {
      int strict = order.ties().compare(term.monomial(), lead.monomial()) > 0 ? 1 : 0;
      for (int k = 0; k < n; k++) {
        bounds[k] = lead.monomial().exponent(k);
        bounds[n + k] =
            Math.max(bounds[n + k], period * (term.monomial().exponent(k) - bounds[k]) + strict);
      }
    }
    return new Region(this, List.of(bounds));
  }

  /**
   * Each slice aⱼ = h of the polyhedron is a box. The whole of the first one is minimal. Moved up
   * by s, an earlier slice fills a later one except for some of its top faces, where rounding down
   * loses 1; a point is minimal if, for every s, it lies on such a face. After uⱼ slices none is.
   */
  @Override
  public List<Monomial> minimalPoints(long[] bounds) {
    if (IntStream.range(0, n).anyMatch(k -> order.weight(k) > MAX_WEIGHT)) {
      throw tooLarge();
    }
    long first = bounds[face];
    for (int k = 0; k < n; k++) {
      if (k != face) {
        first =
            Math.max(
                first,
                -Math.floorDiv(-(period * bounds[k] + bounds[n + k]), (long) order.weight(k)));
      }
    }
    List<Monomial> points = new ArrayList<>();
    for (long height = first; height < first + period; height++) {
      long[] top = new long[n];
      long[] rest = new long[n];
      for (int k = 0; k < n; k++) {
        long room = order.weight(k) * height - bounds[n + k];
        top[k] = Math.floorDiv(room, period);
        rest[k] = Math.floorMod(room, period);
      }
      if (Arrays.stream(top).anyMatch(exponent -> exponent > Integer.MAX_VALUE / (4 * n))) {
        throw tooLarge();
      }
      Set<Integer> unfilled = new HashSet<>();
      for (long step = 1; step <= height - first && !unfilled.contains(0); step++) {
        effort.spend(1);
        int faces = 0;
        for (int k = 0; k < n; k++) {
          faces |= rest[k] < order.weight(k) * step % period ? 1 << k : 0;
        }
        unfilled.add(faces);
      }
      collect(new int[n], 0, bounds, top, ~0, unfilled, points);
    }
    return points;
  }

  /**
   * Fills in the exponents from k on; {@code onTop} has the faces on which the point can still lie.
   */
  private void collect(
      int[] point,
      int k,
      long[] bounds,
      long[] top,
      int onTop,
      Set<Integer> unfilled,
      List<Monomial> points) {
    if (!meetsAll(onTop, unfilled)) {
      return;
    } else if (k == n) {
      effort.spend(4);
      points.add(Monomial.of(point));
      return;
    }
    point[k] = (int) top[k];
    collect(point, k + 1, bounds, top, onTop, unfilled, points);
    int below = onTop & ~(1 << k);
    if (k != face && meetsAll(below, unfilled)) {
      for (point[k] = (int) bounds[k]; point[k] < top[k]; point[k]++) {
        collect(point, k + 1, bounds, top, below, unfilled, points);
      }
    }
  }

  private NoAnswerException tooLarge() {
    return new NoAnswerException(
        NoAnswerException.Reason.LIMIT,
        "the cones of "
            + order.name()
            + " pass the limit of weights up to "
            + MAX_WEIGHT
            + " and exponents well below 2^31; choose smaller weights, or a less elongated window");
  }

  private static boolean meetsAll(int faces, Set<Integer> sets) {
    return sets.stream().allMatch(set -> (set & faces) != 0);
  }
}
