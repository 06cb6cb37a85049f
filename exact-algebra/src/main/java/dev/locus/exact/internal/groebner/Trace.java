package dev.locus.exact.internal.groebner;

import dev.locus.api.spi.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The record of a run of {@link F4}, which repeats it modulo another prime with no search for
 * reducers and no reduction to zero (Traverso's Gröbner trace).
 *
 * @param steps the matrices, the last of which reduces the tails of the basis
 * @param basis the reduced basis that the run found, by increasing leading term
 */
record Trace(List<Step> steps, List<ModularPolynomial> basis) {
  /** A matrix, and the columns of the rows that it gave. */
  record Step(MacaulayMatrix matrix, List<int[]> supports) {}

  /** The basis for generators with the same terms; empty if the run takes another course. */
  Optional<List<ModularPolynomial>> replay(
      List<ModularPolynomial> generators, long prime, Context context) {
    List<int[]> polynomials =
        new ArrayList<>(generators.stream().map(ModularPolynomial::coefficients).toList());
    for (Step step : steps) {
      List<RowReduction.Pivot> rows =
          new RowReduction(step.matrix, polynomials, prime, context).results();
      if (rows.size() != step.supports.size()) {
        return Optional.empty();
      }
      for (int k = 0; k < rows.size(); k++) {
        int[] values = new int[step.supports.get(k).length];
        if (!spread(rows.get(k), step.supports.get(k), values)) {
          return Optional.empty();
        }
        polynomials.add(values);
      }
    }
    int first = polynomials.size() - basis.size();
    return Optional.of(
        IntStream.range(0, basis.size())
            .mapToObj(k -> new ModularPolynomial(basis.get(k).terms(), polynomials.get(first + k)))
            .toList());
  }

  /** Puts a row's values in the recorded places, and tells whether it has the recorded shape. */
  private static boolean spread(RowReduction.Pivot row, int[] support, int[] values) {
    int next = 0;
    for (int k = 0; k < support.length && next < row.columns.length; k++) {
      if (row.columns[next] == support[k]) {
        values[k] = row.values[next++];
      }
    }
    return next == row.columns.length && values[0] == 1;
  }
}
