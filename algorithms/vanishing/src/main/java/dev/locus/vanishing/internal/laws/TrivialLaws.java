package dev.locus.vanishing.internal.laws;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Law;
import dev.locus.api.spi.Context;
import dev.locus.api.table.Table;
import dev.locus.vanishing.internal.rows.Moments;
import dev.locus.vanishing.internal.rows.PolynomialValues;
import dev.locus.vanishing.internal.rows.RowSelection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Constant and repeated columns, which are checked on every row, and the dictionary that is left
 * without them.
 */
final class TrivialLaws {
  private final List<Law> laws = new ArrayList<>();
  private Dictionary dictionary;

  TrivialLaws(Table table, Moments moments, Sample sample, int maxDegree, Context context) {
    List<String> names = table.columns();
    int n = names.size();
    dictionary = new Dictionary(n, List.of());
    Map<List<Double>, Integer> seen = new HashMap<>();
    for (int column = 0; column < n; column++) {
      int j = column;
      Monomial variable = Monomial.variable(n, j);
      List<Double> values = sample.all.stream().map(point -> point[j]).toList();
      Integer earlier =
          seen.putIfAbsent(
              List.of(moments.mean(j).re(), moments.spread(j), (double) values.hashCode()), j);
      Polynomial<Complex> difference =
          binomial(names, Monomial.variable(n, earlier == null ? j : earlier), variable, -1);
      if (moments.spread(j) == 0) {
        add(
            Law.Kind.CONSTANT,
            binomial(names, variable, Monomial.one(n), -moments.mean(j).re()),
            j);
      } else if (earlier != null
          && new PolynomialValues(
                      table,
                      IntStream.range(0, n).toArray(),
                      List.of(difference),
                      -1,
                      RowSelection.ALL)
                  .rms(table, context)[0]
              == 0) {
        add(Law.Kind.DUPLICATE, difference, j);
      } else {
        // A column with m values satisfies a polynomial of degree m, which says nothing about the
        // others.
        int distinct = (int) values.stream().distinct().limit(maxDegree + 1L).count();
        dictionary =
            distinct <= maxDegree
                ? dictionary.without(variable.withExponent(j, distinct))
                : dictionary;
      }
    }
  }

  List<Law> laws() {
    return laws;
  }

  Dictionary dictionary() {
    return dictionary;
  }

  private void add(Law.Kind kind, Polynomial<Complex> polynomial, int column) {
    laws.add(
        new Law(
            kind, polynomial, 0, 0, List.of(polynomial.variables().get(column)), Optional.empty()));
    dictionary = dictionary.without(Monomial.variable(dictionary.variables(), column));
  }

  private static Polynomial<Complex> binomial(
      List<String> names, Monomial first, Monomial second, double factor) {
    return new Polynomial<>(
        names,
        Stream.of(
                new Polynomial.Term<>(first, Complex.ONE),
                new Polynomial.Term<>(second, Complex.of(factor)))
            .filter(term -> !term.coefficient().isZero())
            .toList());
  }
}
