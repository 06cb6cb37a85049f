package dev.locus.behaviours.internal.identify;

import dev.locus.api.behaviours.Observation;
import dev.locus.api.behaviours.Window;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.Context;
import dev.locus.exact.internal.generalised.ModuleTerm;
import dev.locus.exact.internal.ring.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The matrix with a row for each place where a box-shaped stencil fits into an observation, and a
 * column for each value under it. Its kernel holds the equations that the data satisfies there.
 */
final class Hankel {
  private static final int ROWS_PER_REPORT = 1024;

  private final List<Observation> observations;
  private final Monomial stencil;
  private final Window offsets;
  private final int components;
  private final Context context;

  Hankel(List<Observation> observations, Monomial stencil, Context context) {
    this.observations = observations;
    this.stencil = stencil;
    this.offsets = Window.box(Monomial.one(stencil.variables()), stencil);
    this.components = observations.get(0).components();
    this.context = context;
  }

  Monomial stencil() {
    return stencil;
  }

  int columns() {
    return offsets.size() * components;
  }

  /** Columns ascend lexicographically, and then by component. */
  ModuleTerm term(int column) {
    return new ModuleTerm(Monomial.of(offsets.point(column / components)), column % components);
  }

  int column(ModuleTerm term) {
    return offsets.indexOf(term.monomial().exponents()) * components + term.component();
  }

  /** The vector with these entries, largest term first. */
  <C> Map<ModuleTerm, C> vector(List<C> entries, Field<C> field) {
    Map<ModuleTerm, C> vector = new LinkedHashMap<>();
    for (int column = entries.size() - 1; column >= 0; column--) {
      if (!field.isZero(entries.get(column))) {
        vector.put(term(column), entries.get(column));
      }
    }
    return vector;
  }

  /**
   * Is told of a row, by the index of its observation and its cells there, and says whether to go
   * on.
   */
  @FunctionalInterface
  interface Visitor {
    boolean visit(int observation, int[] cells);
  }

  /** Visits the rows, and gives the number of those visited. */
  long forRows(Visitor visitor) {
    int[][] shifts =
        IntStream.range(0, offsets.size()).mapToObj(offsets::point).toArray(int[][]::new);
    int[] cells = new int[columns()];
    long rows = 0;
    for (int index = 0; index < observations.size(); index++) {
      Window window = observations.get(index).window();
      for (int number = 0; number < window.size(); number++) {
        if (number % ROWS_PER_REPORT == 0) {
          context.checkpoint();
          context.settings().progress().report("stencil " + stencil, number, window.size());
        }
        if (place(window, window.point(number), shifts, cells)) {
          rows++;
          if (!visitor.visit(index, cells)) {
            return rows;
          }
        }
      }
    }
    return rows;
  }

  private boolean place(Window window, int[] corner, int[][] shifts, int[] cells) {
    int[] point = new int[corner.length];
    for (int s = 0; s < shifts.length; s++) {
      for (int j = 0; j < point.length; j++) {
        point[j] = corner[j] + shifts[s][j];
      }
      int number = window.indexOf(point);
      if (number < 0) {
        return false;
      }
      for (int k = 0; k < components; k++) {
        cells[s * components + k] = number * components + k;
      }
    }
    return true;
  }
}
