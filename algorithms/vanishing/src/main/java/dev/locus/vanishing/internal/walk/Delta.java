package dev.locus.vanishing.internal.walk;

import dev.locus.api.math.Complex;
import dev.locus.api.spi.Context;
import dev.locus.vanishing.internal.factor.Column;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The δ of an approximate border basis: the largest normal remainder of the S-polynomial of two
 * neighbours (Limbeck, Definition 4.1.4).
 */
public final class Delta {
  private final Map<Term, Integer> position = new HashMap<>();
  private final Map<Term, Column> normalForms = new LinkedHashMap<>();
  private final Basis basis;

  private Delta(Basis basis) {
    this.basis = basis;
    basis.orderIdeal().forEach(term -> position.put(term, position.size()));
    for (Fitted relation : basis.relations()) {
      Column form = Column.zero(position.size(), true);
      relation
          .coefficients()
          .forEach(
              (term, coefficient) -> {
                if (position.containsKey(term)) {
                  form.set(position.get(term), coefficient.negate());
                }
              });
      normalForms.put(relation.border(), form);
    }
  }

  /**
   * δ over the pairs of neighbours that the basis can reduce, which are all of them if it is
   * complete.
   */
  public static double of(Basis basis, Context context) {
    Delta delta = new Delta(basis);
    // Neighbours are two ways to reach one term: as a border term itself, or as a variable times
    // one.
    Map<Term, List<Supplier<Optional<Column>>>> ways = new HashMap<>();
    delta.normalForms.forEach(
        (border, form) -> {
          ways.computeIfAbsent(border, term -> new ArrayList<>()).add(() -> Optional.of(form));
          IntStream.range(0, border.monomial().variables())
              .forEach(
                  i ->
                      ways.computeIfAbsent(border.times(i), term -> new ArrayList<>())
                          .add(() -> delta.times(form, i)));
        });
    double largest = 0;
    for (List<Supplier<Optional<Column>>> neighbours : ways.values()) {
      context.checkpoint();
      List<Column> forms =
          neighbours.size() < 2
              ? List.of()
              : neighbours.stream().map(Supplier::get).flatMap(Optional::stream).toList();
      for (int a = 0; a < forms.size(); a++) {
        for (int b = 0; b < a; b++) {
          largest = Math.max(largest, forms.get(a).times(-1).add(Complex.ONE, forms.get(b)).norm());
        }
      }
    }
    return largest;
  }

  /**
   * The normal form of a variable times a combination of the order ideal; empty if a relation is
   * missing.
   */
  private Optional<Column> times(Column form, int variable) {
    Column product = Column.zero(form.length(), true);
    for (int j = 0; j < form.length(); j++) {
      Term term = basis.orderIdeal().get(j).times(variable);
      if (position.containsKey(term)) {
        product.set(position.get(term), product.get(position.get(term)).plus(form.get(j)));
      } else if (normalForms.containsKey(term)) {
        product.add(form.get(j), normalForms.get(term));
      } else if (!form.get(j).isZero()) {
        return Optional.empty();
      }
    }
    return Optional.of(product);
  }
}
