package dev.locus.exact.internal.generalised;

import dev.locus.api.math.Monomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The lattice points that generate a polyhedron over the lattice points of its recession cone.
 *
 * <p>They are the elements at level 1 in the Hilbert basis of the cone over the polyhedron. That
 * basis starts as the unit vectors and is cut by one half-space after another, by Pottier's
 * completion ("The Euclidean algorithm in dimension n", 1996). It ends by Dickson's lemma and needs
 * no bound.
 */
final class HilbertBasis {
  private HilbertBasis() {}

  /**
   * A point at level 0 or 1, by its level and then its heights above the bounds times that level.
   */
  private static final class Element {
    final long[] slack;
    final long degree;

    Element(long[] slack, long degree) {
      this.slack = slack;
      this.degree = degree;
    }

    Element plus(Element other) {
      long[] sum = new long[slack.length];
      Arrays.setAll(sum, k -> slack[k] + other.slack[k]);
      return new Element(sum, degree + other.degree);
    }

    /** Whether taking this from the other keeps all earlier forms, and the side of this one. */
    boolean reduces(Element other, int form) {
      for (int k = 0; k < form; k++) {
        if (slack[k] > other.slack[k]) {
          return false;
        }
      }
      return Math.min(0, other.slack[form]) <= slack[form]
          && slack[form] <= Math.max(0, other.slack[form]);
    }
  }

  /**
   * The minimal points whose heights reach the bounds. The bounds on exponents are not negative.
   */
  static List<Monomial> minimalPoints(Inequalities forms, long[] bounds, Effort effort) {
    int n = forms.variables();
    int[] corner = Arrays.stream(bounds, 0, n).mapToInt(Math::toIntExact).toArray();
    List<Element> basis = new ArrayList<>();
    basis.add(element(1, form -> forms.height(form, corner) - bounds[form], forms));
    for (int j = 0; j < n; j++) {
      int[] unit = Monomial.variable(n, j).exponents();
      basis.add(element(0, form -> forms.height(form, unit), forms));
    }
    for (int form = n; form < forms.size(); form++) {
      basis = cut(basis, 1 + form, effort);
    }
    return basis.stream()
        .filter(element -> element.slack[0] == 1)
        .map(
            element ->
                Monomial.of(
                    IntStream.range(0, n)
                        .map(j -> Math.toIntExact(corner[j] + element.slack[1 + j]))
                        .toArray()))
        .toList();
  }

  private static Element element(int level, IntToLongFunction slack, Inequalities forms) {
    long[] all = new long[1 + forms.size()];
    Arrays.setAll(all, k -> k == 0 ? level : slack.applyAsLong(k - 1));
    return new Element(all, 1);
  }

  /** Adds elements from opposite sides, by ascending degree, until no sum is irreducible. */
  private static List<Element> cut(List<Element> basis, int form, Effort effort) {
    List<Element> irreducible = new ArrayList<>();
    Queue<Element> candidates =
        new PriorityQueue<>(Comparator.comparingLong(element -> element.degree));
    candidates.addAll(basis);
    while (!candidates.isEmpty()) {
      Element next = candidates.remove();
      effort.spend(1 + irreducible.size() / 16);
      if (irreducible.stream().noneMatch(element -> element.reduces(next, form))) {
        for (Element other : irreducible) {
          if (Long.signum(other.slack[form]) * Long.signum(next.slack[form]) < 0
              && other.slack[0] + next.slack[0] <= 1) {
            effort.spend(1);
            candidates.add(other.plus(next));
          }
        }
        irreducible.add(next);
      }
    }
    return irreducible.stream().filter(element -> element.slack[form] >= 0).toList();
  }
}
