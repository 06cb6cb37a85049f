package dev.locus.exact.internal.groebner;

import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.ring.Residues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The change of order of Faugère, Gianni, Lazard and Mora: walks the terms upwards in the new
 * order, and each whose normal form depends on those before it gives a polynomial of the new basis.
 */
final class Fglm {
  private final ModularQuotient quotient;
  private final List<Monomial> staircase = new ArrayList<>();

  /** Each row is an element with a 1 at its pivot, then its coordinates in the new staircase. */
  private final List<int[]> echelon = new ArrayList<>();

  private final List<Integer> pivots = new ArrayList<>();

  private Fglm(ModularQuotient quotient) {
    this.quotient = quotient;
  }

  /** The reduced basis in the new order, by increasing leading term. */
  static List<ModularPolynomial> convert(
      ModularQuotient quotient, TermOrder order, Context context) {
    Fglm walk = new Fglm(quotient);
    List<ModularPolynomial> basis = new ArrayList<>();
    TreeMap<Monomial, Supplier<int[]>> next = new TreeMap<>(order);
    next.put(Monomial.one(order.variables()), quotient::one);
    while (!next.isEmpty()) {
      context.checkpoint();
      Map.Entry<Monomial, Supplier<int[]>> smallest = next.pollFirstEntry();
      Monomial term = smallest.getKey();
      if (basis.stream().anyMatch(polynomial -> polynomial.lead().divides(term))) {
        continue;
      }
      int[] element = smallest.getValue().get();
      walk.relationOrInsert(term, element)
          .ifPresentOrElse(
              basis::add,
              () ->
                  IntStream.range(0, order.variables())
                      .forEach(
                          i ->
                              next.putIfAbsent(
                                  term.timesVariable(i), () -> quotient.multiply(i, element))));
    }
    return basis;
  }

  private Optional<ModularPolynomial> relationOrInsert(Monomial term, int[] element) {
    int size = quotient.size();
    long prime = quotient.prime();
    ResidueSum sum = new ResidueSum(size + staircase.size() + 1, prime);
    sum.add(1, element);
    sum.addAt(size + staircase.size(), 1);
    for (int k = 0; k < echelon.size(); k++) {
      int entry = sum.residue(pivots.get(k));
      if (entry != 0) {
        sum.add(prime - entry, echelon.get(k));
      }
    }
    int[] row = sum.residues();
    OptionalInt pivot = IntStream.range(0, size).filter(k -> row[k] != 0).findFirst();
    if (pivot.isEmpty()) {
      int[] places =
          IntStream.iterate(staircase.size(), k -> k >= 0, k -> k - 1)
              .filter(k -> row[size + k] != 0)
              .toArray();
      return Optional.of(
          new ModularPolynomial(
              Arrays.stream(places)
                  .mapToObj(k -> k == staircase.size() ? term : staircase.get(k))
                  .toList(),
              Arrays.stream(places).map(k -> row[size + k]).toArray()));
    }
    long scale = Residues.inverse(row[pivot.getAsInt()], prime);
    Arrays.setAll(row, k -> (int) (row[k] * scale % prime));
    echelon.add(row);
    pivots.add(pivot.getAsInt());
    staircase.add(term);
    return Optional.empty();
  }
}
