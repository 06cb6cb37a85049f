package dev.locus.vanishing.internal.walk;

import dev.locus.api.math.Complex;
import dev.locus.api.spi.Context;
import dev.locus.vanishing.internal.rows.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The loop that Algorithms 22 to 26, 28 and 29 share: take the border's terms one by one, and
 * either find a relation or enlarge the order ideal. Within a degree they are taken in increasing
 * order, which the thesis's results need although its pseudo-code says decreasing.
 */
public final class BorderWalk {
  private BorderWalk() {}

  /** Walks until the border is exhausted or a limit is reached. */
  public static Basis run(Border border, Judge judge, Context context) {
    return walk(border, judge, true, context);
  }

  /** The order ideal alone, without the cost of the relations' coefficients. */
  public static List<Term> orderIdeal(Border border, Judge judge, Context context) {
    return walk(border, judge, false, context).orderIdeal();
  }

  private static Basis walk(Border border, Judge judge, boolean withRelations, Context context) {
    List<Term> orderIdeal = new ArrayList<>();
    Set<Term> members = new HashSet<>();
    List<Fitted> relations = new ArrayList<>();
    List<Term> candidates = border.next(orderIdeal, -1);
    while (!candidates.isEmpty()) {
      int degree = border.degree(candidates.get(0));
      if (!border.takes(degree, orderIdeal.size() + candidates.size(), relations.size())) {
        break;
      }
      judge.begin(orderIdeal, candidates);
      for (Term term : candidates) {
        context.checkpoint();
        context
            .settings()
            .progress()
            .report("terms examined", orderIdeal.size() + relations.size(), 0);
        // The order ideal of the whole ring starts with 1, however large ε is.
        boolean first = orderIdeal.isEmpty() && border.space().generators().isWholeRing();
        boolean vanishes = judge.vanishes(term);
        if (!first && (vanishes || border.bars(term, members))) {
          relations.add(
              withRelations
                  ? judge.relation(orderIdeal, term, !vanishes)
                  : new Fitted(Map.of(term, Complex.ONE), 0, 0, !vanishes));
        } else {
          judge.admit(term);
          orderIdeal.add(term);
          members.add(term);
        }
      }
      candidates = border.next(orderIdeal, degree);
    }
    return new Basis(orderIdeal, relations, candidates.isEmpty(), List.of(), judge.warnings());
  }
}
