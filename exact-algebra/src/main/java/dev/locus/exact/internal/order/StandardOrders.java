package dev.locus.exact.internal.order;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.OrderName;
import dev.locus.api.spi.TermOrder;
import dev.locus.api.spi.TermOrderFamily;
import dev.locus.api.spi.WordOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** The families of ordinary term orders. In all of them the first variable is the largest. */
public enum StandardOrders implements TermOrderFamily {
  /** The first exponent that differs decides. */
  LEX,
  /** By total degree, then {@link #LEX}. */
  DEGLEX,
  /** By total degree; then the term with the smaller last differing exponent is larger. */
  DEGREVLEX,
  /** {@code weighted:2,1,1}: by the weighted degree, then as {@link #DEGREVLEX} breaks ties. */
  WEIGHTED,
  /** {@code block:2,3}: {@link #DEGREVLEX} on the first 2 variables, then on the next 3. */
  BLOCK;

  public String familyName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The order of a family that has no parameters. */
  public TermOrder onTerms(int variables) {
    return onTerms("", variables);
  }

  @Override
  public TermOrder onTerms(String parameters, int variables) {
    OrderName name = new OrderName(familyName(), parameters);
    if (this != WEIGHTED && this != BLOCK && !parameters.isEmpty()) {
      throw new BadInputException(
          "term order '" + name + "': " + familyName() + " takes no parameters");
    }
    return switch (this) {
      case LEX -> new Ordinary(name, variables, variables <= 1, StandardOrders::lex);
      case DEGLEX ->
          new Ordinary(
              name,
              variables,
              true,
              Comparator.comparingInt(Monomial::degree).thenComparing(StandardOrders::lex));
      case DEGREVLEX ->
          new Ordinary(name, variables, true, (a, b) -> degrevlex(a, b, 0, variables));
      case WEIGHTED -> weighted(name, variables);
      case BLOCK -> block(name, variables);
    };
  }

  @Override
  public Optional<WordOrder> onWords(String parameters, int letters) {
    return WordOrders.of(this, parameters, letters);
  }

  private static TermOrder weighted(OrderName name, int variables) {
    int[] weights = OrderParameters.onePerVariable(name, "weight", variables);
    Comparator<Monomial> byWeight =
        Comparator.comparingLong(
            term -> {
              long sum = 0;
              for (int i = 0; i < variables; i++) {
                sum += (long) weights[i] * term.exponent(i);
              }
              return sum;
            });
    return new Ordinary(
        name,
        variables,
        Arrays.stream(weights).distinct().count() <= 1,
        byWeight.thenComparing((a, b) -> reverseLex(a, b, 0, variables)));
  }

  private static TermOrder block(OrderName name, int variables) {
    int[] sizes = OrderParameters.blockSizes(name, variables);
    return new Ordinary(
        name,
        variables,
        sizes.length == 1,
        (a, b) -> {
          int from = 0;
          for (int size : sizes) {
            int sign = degrevlex(a, b, from, from + size);
            if (sign != 0) {
              return sign;
            }
            from += size;
          }
          return 0;
        });
  }

  private static int lex(Monomial a, Monomial b) {
    for (int i = 0; i < a.variables(); i++) {
      if (a.exponent(i) != b.exponent(i)) {
        return Integer.compare(a.exponent(i), b.exponent(i));
      }
    }
    return 0;
  }

  private static int degrevlex(Monomial a, Monomial b, int from, int to) {
    long excess = 0;
    for (int i = from; i < to; i++) {
      excess += a.exponent(i) - b.exponent(i);
    }
    return excess != 0 ? Long.signum(excess) : reverseLex(a, b, from, to);
  }

  private static int reverseLex(Monomial a, Monomial b, int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      if (a.exponent(i) != b.exponent(i)) {
        return Integer.compare(b.exponent(i), a.exponent(i));
      }
    }
    return 0;
  }

  private record Ordinary(
      OrderName orderName,
      int variables,
      boolean isDegreeCompatible,
      Comparator<Monomial> comparison)
      implements TermOrder {
    @Override
    public String name() {
      return orderName.toString();
    }

    @Override
    public int compare(Monomial a, Monomial b) {
      return comparison.compare(a, b);
    }
  }
}
