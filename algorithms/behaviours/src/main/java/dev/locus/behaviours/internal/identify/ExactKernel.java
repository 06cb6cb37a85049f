package dev.locus.behaviours.internal.identify;

import dev.locus.api.behaviours.Observation;
import dev.locus.exact.internal.generalised.Effort;
import dev.locus.exact.internal.generalised.Scalars;
import dev.locus.exact.internal.ring.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * The kernel of a Hankel matrix, cut down row by row. Each vector ends in a 1 of its own.
 *
 * @param <C> the coefficients
 */
final class ExactKernel<C> {
  private final List<Observation> observations;
  private final Scalars<C> scalars;
  private final Effort effort;
  private final List<List<C>> vectors = new ArrayList<>();

  ExactKernel(int columns, List<Observation> observations, Scalars<C> scalars, Effort effort) {
    this.observations = observations;
    this.scalars = scalars;
    this.effort = effort;
    for (int column = 0; column < columns; column++) {
      List<C> unit = new ArrayList<>(Collections.nCopies(column, scalars.field().zero()));
      unit.add(scalars.field().one());
      vectors.add(unit);
    }
  }

  /** The basis, shortest first. */
  List<List<C>> vectors() {
    return vectors;
  }

  /**
   * Keeps what vanishes on one more row: the shortest vector that does not is used up to mend the
   * others.
   */
  void cut(int observation, int[] cells) {
    Field<C> field = scalars.field();
    Observation data = observations.get(observation);
    List<C> row =
        Arrays.stream(cells)
            .mapToObj(
                cell ->
                    field.valueOf(data.value(cell / data.components(), cell % data.components())))
            .toList();
    List<C> pivot = List.of();
    C pivotValue = field.zero();
    for (Iterator<List<C>> each = vectors.iterator(); each.hasNext(); ) {
      List<C> vector = each.next();
      C value = field.zero();
      for (int k = 0; k < vector.size(); k++) {
        value = effort.paid(field.add(value, field.multiply(vector.get(k), row.get(k))));
      }
      if (!field.isZero(value) && pivot.isEmpty()) {
        pivot = vector;
        pivotValue = value;
        each.remove();
      } else if (!field.isZero(value)) {
        C factor = field.divide(value, pivotValue);
        for (int k = 0; k < pivot.size(); k++) {
          vector.set(
              k, effort.paid(field.subtract(vector.get(k), field.multiply(factor, pivot.get(k)))));
        }
      }
    }
  }
}
