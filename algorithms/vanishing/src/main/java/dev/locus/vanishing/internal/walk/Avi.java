package dev.locus.vanishing.internal.walk;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.factor.Norm;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The AVI algorithm of Heldt, Kreuzer, Pokutta and Poulisse (Limbeck, Algorithm 21): a degree at a
 * time, the approximate kernel's echelon form gives the relations, and its other terms join the
 * order ideal. The kernel comes from the small factor, so the rows stream.
 */
final class Avi {
  private static final double ROUNDING = 0x1p-49;

  private final Data data;
  private final double eps;
  private final double tau;
  private final List<Term> orderIdeal = new ArrayList<>();
  private final List<Map<Term, Complex>> relations = new ArrayList<>();
  private final Set<Term> forced = new HashSet<>();
  private boolean rewritten;

  private Avi(Data data, double eps, double tau) {
    this.data = data;
    this.eps = eps;
    this.tau = Math.max(tau, 1e-10);
  }

  static Basis run(Data data, Border border, double eps, double tau) {
    Avi avi = new Avi(data, eps, tau);
    avi.orderIdeal.addAll(border.next(List.of(), -1));
    List<Term> candidates = border.next(avi.orderIdeal, 0);
    for (int degree = 1;
        !candidates.isEmpty()
            && border.takes(
                degree, avi.orderIdeal.size() + candidates.size(), avi.relations.size());
        degree++) {
      avi.step(candidates, border);
      candidates = border.next(avi.orderIdeal, degree);
    }
    return new Basis(
        avi.orderIdeal,
        avi.measure(border),
        candidates.isEmpty(),
        List.of(),
        avi.rewritten
            ? List.of(
                "Some relations were rewritten to remove other border terms from them, which can"
                    + " raise their residuals above the bound of Theorem 4.2.2.")
            : List.of());
  }

  private void step(List<Term> candidates, Border border) {
    orderIdeal.addAll(candidates);
    List<Term> all = List.copyOf(orderIdeal);
    Matrix factor = data.factor(all);
    for (boolean found = true; found; ) {
      data.context().checkpoint();
      List<Term> terms = new ArrayList<>(orderIdeal);
      Collections.reverse(terms);
      SortedMap<Integer, Column> echelon =
          StabilisedEchelon.of(
              kernel(factor.selectColumns(terms.stream().mapToInt(all::indexOf).toArray())), tau);
      echelon.remove(terms.size() - 1);
      echelon.forEach((pivot, row) -> accept(terms, pivot, row));
      found = !echelon.isEmpty();
    }
    for (Term term : candidates) {
      if (orderIdeal.contains(term) && border.bars(term, new HashSet<>(orderIdeal))) {
        List<Term> terms = List.copyOf(orderIdeal.subList(0, orderIdeal.indexOf(term) + 1));
        Column monic =
            Refit.best(
                    factor.selectColumns(terms.stream().mapToInt(all::indexOf).toArray()),
                    terms,
                    terms.size(),
                    Norm.COEFFICIENTS,
                    data)
                .monic();
        forced.add(term);
        accept(terms, terms.size() - 1, monic);
      }
    }
  }

  /** The rows are an orthonormal basis of the ε-approximate kernel. */
  private Matrix kernel(Matrix columns) {
    LinearAlgebra.Svd svd = data.context().linearAlgebra(columns.columns()).svd(columns);
    double threshold = Math.max(eps, ROUNDING * svd.values().get(0));
    return svd.v()
        .selectColumns(
            IntStream.range(0, columns.columns())
                .filter(j -> j >= data.rows() || svd.values().get(j) <= threshold)
                .toArray())
        .transpose();
  }

  /** Takes a term out of the order ideal, and out of the earlier relations by means of its own. */
  private void accept(List<Term> terms, int pivot, Column row) {
    Term border = terms.get(pivot);
    Map<Term, Complex> relation = new LinkedHashMap<>(Map.of(border, Complex.ONE));
    double rounding = ROUNDING * row.norm();
    for (int j = 0; j < terms.size(); j++) {
      if (j != pivot && row.get(j).abs() > rounding) {
        relation.put(terms.get(j), row.get(j).dividedBy(row.get(pivot)));
      }
    }
    for (Map<Term, Complex> earlier : relations) {
      Complex factor = earlier.get(border);
      if (factor != null) {
        relation.forEach(
            (term, coefficient) ->
                earlier.merge(term, coefficient.times(factor).negate(), Complex::plus));
        earlier.remove(border);
        rewritten = true;
      }
    }
    relations.add(relation);
    orderIdeal.remove(border);
  }

  /** The relations in increasing order, with their residuals from one more pass. */
  private List<Fitted> measure(Border border) {
    List<Term> terms =
        Stream.concat(
                orderIdeal.stream(),
                relations.stream().map(relation -> relation.keySet().iterator().next()))
            .toList();
    Refit refit = new Refit(data, terms, Norm.COEFFICIENTS);
    return relations.stream()
        .map(relation -> refit.measure(relation, false))
        .map(
            g ->
                new Fitted(
                    g.coefficients(),
                    g.residual(),
                    g.size(),
                    forced.contains(g.border()) && g.residual() > eps))
        .sorted(
            Comparator.comparing((Fitted g) -> g.border().monomial().degree())
                .thenComparing(g -> g.border().monomial(), border.order()))
        .toList();
  }
}
