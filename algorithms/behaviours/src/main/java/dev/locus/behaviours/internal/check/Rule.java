package dev.locus.behaviours.internal.check;

import dev.locus.api.behaviours.Observation;
import dev.locus.api.math.Monomial;
import dev.locus.behaviours.internal.conditions.Form;
import dev.locus.exact.internal.generalised.ModuleTerm;
import dev.locus.exact.internal.generalised.Scalars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A vector with one term marked, which a shift moves onto the term that it is to lead.
 *
 * @param <C> the coefficients
 */
final class Rule<C> {
  private final List<ModuleTerm> support;
  private final List<C> coefficients;
  private final Monomial mark;
  private final Form form;

  Rule(Map<ModuleTerm, C> vector, Monomial mark, Scalars<C> scalars) {
    this.support = List.copyOf(vector.keySet());
    this.coefficients = List.copyOf(vector.values());
    this.mark = mark;
    this.form = new Form(coefficients.stream().map(scalars.lift()).toList());
  }

  Form form() {
    return form;
  }

  /** The vector, with the mark at this term. */
  Map<ModuleTerm, C> at(Monomial place) {
    Monomial shift = place.dividedBy(mark);
    Map<ModuleTerm, C> vector = new HashMap<>();
    for (int k = 0; k < support.size(); k++) {
      vector.put(support.get(k).times(shift), coefficients.get(k));
    }
    return vector;
  }

  /** The cells under the vector, with the mark at this point; null if one was not observed. */
  int @Nullable [] cells(int[] point, Observation data) {
    int[] cells = new int[support.size()];
    int[] moved = new int[point.length];
    for (int k = 0; k < cells.length; k++) {
      ModuleTerm term = support.get(k);
      for (int j = 0; j < moved.length; j++) {
        moved[j] = point[j] - mark.exponent(j) + term.monomial().exponent(j);
      }
      int number = data.window().indexOf(moved);
      if (number < 0) {
        return null;
      }
      cells[k] = number * data.components() + term.component();
    }
    return cells;
  }
}
