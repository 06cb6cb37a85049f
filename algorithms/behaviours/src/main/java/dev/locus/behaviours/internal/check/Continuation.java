package dev.locus.behaviours.internal.check;

import static java.util.Objects.requireNonNull;

import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Verdict;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.generalised.Effort;
import dev.locus.exact.internal.generalised.ModuleTerm;
import dev.locus.exact.internal.ring.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Continues unfalsified data as in the proof of Proposition 4.2: going up through the terms, a
 * value is either free or fixed by one rule.
 */
final class Continuation {
  private static final int BYTES_PER_VALUE = 300;

  private Continuation() {}

  /** The rules must be those for the target. Free values are set to 0. */
  static <C> Verdict.Extension of(
      Rules<C> rules, Observation data, Window target, Context context) {
    Basis<C> basis = rules.basis();
    Field<C> field = basis.scalars().field();
    Effort effort = basis.module().effort();
    int q = data.components();
    Effort.reserve((double) BYTES_PER_VALUE * target.size() * q);

    List<C> values = new ArrayList<>(Collections.nCopies(target.size() * q, field.zero()));
    List<ModuleTerm> unknown = new ArrayList<>();
    for (int number = 0; number < target.size(); number++) {
      effort.spend(q);
      int[] point = target.point(number);
      int source = data.window().indexOf(point);
      for (int k = 0; k < q; k++) {
        if (source >= 0) {
          values.set(number * q + k, field.valueOf(data.value(source, k)));
        } else {
          unknown.add(new ModuleTerm(Monomial.of(point).dividedBy(basis.origin()), k));
        }
      }
    }
    unknown.sort(basis.module().order());

    Elimination<C> elimination = new Elimination<>(rules, data.window(), target);
    Scan.incomplete(rules, data, condition -> {}, context).forEach(elimination::add);
    if (!rules.staysInBox()) {
      unknown.forEach(elimination::add);
    }

    ToIntFunction<ModuleTerm> cell = term -> basis.indexIn(target, term) * q + term.component();
    List<Verdict.Cell> free = new ArrayList<>();
    for (int done = 0; done < unknown.size(); done++) {
      context.settings().progress().report("extending", done, unknown.size());
      ModuleTerm term = unknown.get(done);
      Map<ModuleTerm, C> row = elimination.pivot(term);
      if (row.isEmpty()) {
        free.add(new Verdict.Cell(term.monomial().times(basis.origin()), term.component()));
      } else {
        // The value sought is still 0, so it adds nothing to the sum.
        C sum = field.zero();
        for (Map.Entry<ModuleTerm, C> entry : row.entrySet()) {
          sum =
              effort.paid(
                  field.add(
                      sum,
                      field.multiply(
                          entry.getValue(), values.get(cell.applyAsInt(entry.getKey())))));
        }
        values.set(
            cell.applyAsInt(term), field.negate(field.divide(sum, requireNonNull(row.get(term)))));
      }
    }
    free.sort(Comparator.comparingInt(value -> target.indexOf(value.at().exponents())));
    return new Verdict.Extension(
        Observation.of(
            target,
            q,
            (point, k) -> basis.scalars().lift().apply(values.get(target.indexOf(point) * q + k))),
        free);
  }
}
