package dev.locus.vanishing.internal.laws;

import dev.locus.api.math.Complex;
import dev.locus.api.spi.Context;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Term;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds few terms that fit nearly as well as all. It first shrinks the order ideal from its
 * corners, which does not depend on the origin and is well conditioned. Only then does it drop
 * terms of the table's own units, which may be nearly collinear, keeping several partial choices.
 *
 * @param tolerance by what factor the loss of one term may raise the distance
 * @param floor distances below this count as equal
 * @param context the run
 */
public record Sparsifier(double tolerance, double floor, Context context) {
  private static final int TRIES = 4;
  private static final int BEAM = 6;

  /** Larger order ideals are not searched for a sparse form. */
  private static final int MAX_TERMS = 80;

  /**
   * A choice of terms.
   *
   * @param space the polynomials with no other terms
   * @param support the indices of the terms
   */
  public record Choice(Subspace space, BitSet support) {
    Choice without(int index) {
      BitSet fewer = (BitSet) support.clone();
      fewer.clear(index);
      return new Choice(space.without(index), fewer);
    }
  }

  /**
   * The sparse polynomial, with coefficients in the table's units; empty if it is far from sparse.
   *
   * @param space polynomials in the scaled terms, and perhaps further columns that always stay
   * @param terms an order ideal
   */
  public Optional<Choice> sparse(Subspace space, List<Term> terms, Coordinates coordinates) {
    BitSet all = new BitSet();
    all.set(0, terms.size());
    Choice small = shrink(new Choice(space, all), terms, coordinates.size());
    return small.support.cardinality() > MAX_TERMS
        ? Optional.empty()
        : Optional.of(thin(inTableUnits(small, terms, coordinates, space.dimension())));
  }

  /**
   * The choice with the coefficients of the unscaled terms in place of the scaled ones; {@code
   * count} coefficients in all.
   */
  static Choice inTableUnits(Choice choice, List<Term> terms, Coordinates coordinates, int count) {
    List<Map<Integer, Double>> combinations =
        IntStream.range(0, count)
            .<Map<Integer, Double>>mapToObj(
                j -> j < terms.size() ? new TreeMap<>() : Map.of(j, 1.0))
            .toList();
    choice.support.stream()
        .forEach(
            j ->
                coordinates
                    .toTable(Map.of(terms.get(j).monomial(), Complex.ONE))
                    .forEach(
                        (monomial, factor) ->
                            combinations
                                .get(terms.indexOf(Term.of(monomial)))
                                .put(j, factor.re())));
    return new Choice(choice.space.inBasis(combinations), choice.support);
  }

  private Choice shrink(Choice start, List<Term> terms, int variables) {
    Map<Term, Integer> index = new HashMap<>();
    terms.forEach(term -> index.put(term, index.size()));
    int[][] multiples =
        terms.stream()
            .map(
                term ->
                    IntStream.range(0, variables)
                        .map(i -> index.getOrDefault(term.times(i), -1))
                        .filter(j -> j >= 0)
                        .toArray())
            .toArray(int[][]::new);
    Choice choice = start;
    while (true) {
      Choice current = choice;
      Optional<Choice> next =
          steps(
                  current,
                  j -> Arrays.stream(multiples[j]).noneMatch(current.support::get),
                  current.support.cardinality() > 30 ? TRIES : 3 * TRIES)
              .findFirst();
      if (next.isEmpty()) {
        return choice;
      }
      choice = next.get();
    }
  }

  private Choice thin(Choice start) {
    List<Choice> beam = List.of(start);
    while (true) {
      Map<BitSet, Choice> next = new LinkedHashMap<>();
      beam.forEach(
          choice ->
              steps(choice, j -> true, BEAM)
                  .forEach(smaller -> next.putIfAbsent(smaller.support, smaller)));
      if (next.isEmpty()) {
        return beam.get(0);
      }
      beam =
          next.values().stream()
              .sorted(Comparator.comparingDouble(choice -> choice.space.distance()))
              .limit(BEAM)
              .toList();
    }
  }

  /** The tolerable ways to lose one term, among the few on which the polynomial relies least. */
  private Stream<Choice> steps(Choice choice, IntPredicate removable, int tries) {
    context.checkpoint();
    double[] reliance = new double[choice.support.length()];
    int[] terms = choice.support.stream().filter(removable).toArray();
    Arrays.stream(terms).forEach(j -> reliance[j] = choice.space.reliance(j));
    double bound = Math.max(floor, tolerance * choice.space.distance());
    List<Integer> weakest =
        Arrays.stream(terms)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> reliance[j]))
            .limit(choice.support.cardinality() > 1 ? tries : 0)
            .toList();
    return weakest.stream()
        .map(choice::without)
        .filter(smaller -> smaller.space.distance() <= bound);
  }
}
