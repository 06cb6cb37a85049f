package dev.locus.exact.internal.generalised;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.order.StandardOrders;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The order of Pauer and Zampieri's Example 2.3: terms compare by φ(a) = max aⱼ/uⱼ, and by an
 * ordinary order where that ties. The terms up to x^u are the lattice points of the box [0, u].
 */
public final class BoxOrder implements TermOrder {
  /** A cone has 2ⁿ⁻¹ rays, which a list must be able to count. */
  public static final int MAX_VARIABLES = 30;

  private final int[] weights;
  private final TermOrder ties;

  /**
   * The order with these positive weights, and {@code lex} for ties, as in the paper's examples.
   */
  public BoxOrder(int... weights) {
    this(weights, StandardOrders.LEX.onTerms(weights.length));
  }

  BoxOrder(int[] weights, TermOrder ties) {
    if (weights.length > MAX_VARIABLES) {
      throw new BadInputException(
          "a box order takes at most " + MAX_VARIABLES + " variables, not " + weights.length);
    }
    this.weights = weights.clone();
    this.ties = ties;
  }

  /**
   * The box order with the smallest weights for which the box with these side lengths, counted in
   * points, is saturated. Small weights keep the Hilbert bases of the cones small.
   */
  public static BoxOrder saturating(int... sides) {
    int longest = Arrays.stream(sides).max().orElseThrow();
    // The box is {φ < longest / w} if every side is the ceiling of that level times its weight.
    for (long w = 1; ; w++) {
      int[] weights = new int[sides.length];
      boolean fits = true;
      for (int j = 0; j < sides.length; j++) {
        weights[j] = (int) (sides[j] * w / longest);
        fits &= (long) weights[j] * longest > (sides[j] - 1) * w;
      }
      if (fits) {
        return new BoxOrder(weights);
      }
    }
  }

  @Override
  public String name() {
    return Arrays.stream(weights)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(",", "box:", TieBreak.suffix(ties)));
  }

  @Override
  public int variables() {
    return weights.length;
  }

  @Override
  public boolean isDegreeCompatible() {
    return weights.length == 1;
  }

  @Override
  public int compare(Monomial a, Monomial b) {
    int i = cone(a);
    int j = cone(b);
    int sign = Long.compare((long) a.exponent(i) * weights[j], (long) b.exponent(j) * weights[i]);
    return sign != 0 ? sign : ties.compare(a, b);
  }

  /** Cone j lies over the face aⱼ = uⱼ of the box, whose corners are listed on demand. */
  @Override
  public List<List<Monomial>> cones() {
    return IntStream.range(0, weights.length).mapToObj(this::corners).toList();
  }

  int weight(int variable) {
    return weights[variable];
  }

  TermOrder ties() {
    return ties;
  }

  private int cone(Monomial a) {
    int best = 0;
    for (int j = 1; j < weights.length; j++) {
      if ((long) a.exponent(j) * weights[best] > (long) a.exponent(best) * weights[j]) {
        best = j;
      }
    }
    return best;
  }

  private List<Monomial> corners(int face) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return 1 << (weights.length - 1);
      }

      @Override
      public Monomial get(int index) {
        Objects.checkIndex(index, size());
        int[] corner = new int[weights.length];
        Arrays.setAll(
            corner, k -> k == face || (index >> (k < face ? k : k - 1) & 1) == 1 ? weights[k] : 0);
        return Monomial.of(corner);
      }
    };
  }
}
