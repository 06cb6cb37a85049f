package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The terms outside a monomial ideal. For the leading terms of a Gröbner basis they are a basis of
 * the quotient ring.
 *
 * @param variables the number of variables
 * @param corners the generators of the ideal
 */
public record Staircase(int variables, List<Monomial> corners) {
  /** Whether there are finitely many terms. */
  public boolean isFinite() {
    return IntStream.range(0, variables)
        .allMatch(i -> corners.stream().anyMatch(corner -> corner.exponent(i) == corner.degree()));
  }

  /** The number of terms of a finite staircase. */
  public BigInteger size(Context context) {
    return count(corners, variables - 1, context);
  }

  /**
   * The dimension of the set of zeros: the most variables that hold no corner; −1 if it is empty.
   */
  public int dimension(Context context) {
    return variables - smallestCover(corners, variables + 1, context);
  }

  /** The terms of a finite staircase, in increasing order. */
  public List<Monomial> terms(Comparator<Monomial> order) {
    List<Monomial> terms = new ArrayList<>(List.of(Monomial.one(variables)));
    terms.removeIf(this::excludes);
    for (int i = 0; i < variables; i++) {
      for (int next = 0; next < terms.size(); next++) {
        Monomial multiple = terms.get(next).timesVariable(i);
        if (!excludes(multiple)) {
          terms.add(multiple);
        }
      }
    }
    terms.sort(order);
    return terms;
  }

  private boolean excludes(Monomial term) {
    return corners.stream().anyMatch(corner -> corner.divides(term));
  }

  /** Cuts across one variable: the slices change only at the exponents of the corners. */
  private static BigInteger count(List<Monomial> corners, int variable, Context context) {
    if (corners.stream().anyMatch(corner -> isOneUpTo(corner, variable))) {
      return BigInteger.ZERO;
    }
    if (variable < 0) {
      return BigInteger.ONE;
    }
    context.checkpoint();
    int[] levels =
        IntStream.concat(
                IntStream.of(0), corners.stream().mapToInt(corner -> corner.exponent(variable)))
            .distinct()
            .sorted()
            .toArray();
    BigInteger total = BigInteger.ZERO;
    for (int k = 0; k + 1 < levels.length; k++) {
      int level = levels[k];
      List<Monomial> slice =
          corners.stream().filter(corner -> corner.exponent(variable) <= level).toList();
      total =
          total.add(
              count(slice, variable - 1, context)
                  .multiply(BigInteger.valueOf(levels[k + 1] - level)));
    }
    return total;
  }

  private static boolean isOneUpTo(Monomial term, int variable) {
    int i = variable;
    while (i >= 0 && term.exponent(i) == 0) {
      i--;
    }
    return i < 0;
  }

  /** The fewest variables of which each corner holds one, or {@code bound} if that is less. */
  private int smallestCover(List<Monomial> uncovered, int bound, Context context) {
    if (uncovered.isEmpty()) {
      return 0;
    }
    context.checkpoint();
    Monomial narrowest =
        Collections.min(
            uncovered,
            Comparator.comparingLong(
                corner -> Arrays.stream(corner.exponents()).filter(e -> e > 0).count()));
    int best = bound;
    for (int i = 0; i < variables && best > 1; i++) {
      int variable = i;
      if (narrowest.exponent(variable) > 0) {
        best =
            1
                + smallestCover(
                    uncovered.stream().filter(corner -> corner.exponent(variable) == 0).toList(),
                    best - 1,
                    context);
      }
    }
    return best;
  }
}
