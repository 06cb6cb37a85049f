package dev.locus.vanishing.internal;

import static java.util.Objects.requireNonNull;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.relations.Relation;
import dev.locus.api.spi.TermOrder;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.PolynomialValues;
import dev.locus.vanishing.internal.rows.Space;
import dev.locus.vanishing.internal.walk.Basis;
import dev.locus.vanishing.internal.walk.Fitted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Writes the relations of a basis in the table's own units, monic in their border terms. */
final class TableUnits {
  private TableUnits() {}

  /**
   * Converts the relations. Undoing a shift spreads a border term over its divisors, some of which
   * may be border terms too; their own relations remove them, so that the result is a border
   * prebasis again.
   */
  static List<Relation> relations(Basis basis, Data data, TermOrder order) {
    Space space = data.space();
    boolean reduce =
        space.coordinates().isShifted()
            && space.generators().isWholeRing()
            && !basis.orderIdeal().isEmpty();
    Map<Monomial, Polynomial<Complex>> byBorder = new HashMap<>();
    List<Relation> relations = new ArrayList<>();
    List<Integer> changed = new ArrayList<>();
    for (Fitted fitted : basis.relations()) {
      data.context().checkpoint();
      SortedMap<Monomial, Complex> terms = new TreeMap<>(order.reversed());
      space
          .polynomial(fitted.coefficients(), order)
          .terms()
          .forEach(term -> terms.put(term.monomial(), term.coefficient()));
      // Generators of a subideal may cancel one another's leading terms, or altogether.
      if (terms.isEmpty()) {
        continue;
      }
      Monomial leading = space.generators().leading(fitted.border());
      Monomial border = terms.containsKey(leading) ? leading : terms.firstKey();
      Complex unit = requireNonNull(terms.remove(border));
      for (Monomial other :
          reduce
              ? terms.keySet().stream().filter(byBorder::containsKey).toList()
              : List.<Monomial>of()) {
        Complex factor = requireNonNull(terms.remove(other)).negate();
        requireNonNull(byBorder.get(other)).terms().stream()
            .skip(1)
            .forEach(
                term ->
                    terms.merge(term.monomial(), term.coefficient().times(factor), Complex::plus));
        changed.add(relations.size());
      }
      Map<Monomial, Complex> monic = new LinkedHashMap<>(Map.of(border, Complex.ONE));
      terms.forEach((monomial, coefficient) -> monic.put(monomial, coefficient.dividedBy(unit)));
      monic.values().removeIf(Complex::isZero);
      Polynomial<Complex> polynomial = Polynomial.of(space.coordinates().names(), monic);
      byBorder.put(border, polynomial);
      relations.add(
          new Relation(
              polynomial,
              fitted.residual(),
              fitted.forced(),
              fitted.size() / unit.abs() / Math.sqrt((double) data.rows()),
              Optional.empty()));
    }
    measureAgain(relations, changed.stream().distinct().toList(), data);
    return relations;
  }

  private static void measureAgain(List<Relation> relations, List<Integer> changed, Data data) {
    if (!changed.isEmpty()) {
      int[] columns = IntStream.range(0, data.space().variables()).toArray();
      double[] rms =
          new PolynomialValues(
                  data.table(),
                  columns,
                  changed.stream().map(i -> relations.get(i).polynomial()).toList(),
                  -1,
                  data.selection())
              .rms(data.table(), data.context());
      for (int i = 0; i < rms.length; i++) {
        Relation old = relations.get(changed.get(i));
        relations.set(
            changed.get(i),
            new Relation(old.polynomial(), old.residual(), old.forced(), rms[i], Optional.empty()));
      }
    }
  }
}
