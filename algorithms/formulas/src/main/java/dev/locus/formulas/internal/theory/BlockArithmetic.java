package dev.locus.formulas.internal.theory;

import dev.locus.exact.internal.free.FreeAlgebra;
import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.parse.Span;
import dev.locus.formulas.internal.text.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Sums, products and inverses of block matrices.
 *
 * @param <C> the coefficients
 */
final class BlockArithmetic<C> {
  private final ShapedArithmetic<C> entries;
  private final FreeAlgebra<C> algebra;

  /** Each inverse with the matrix that it came from, so that inverting it again assumes nothing. */
  private final Map<Blocks<C>, Blocks<C>> inverted = new HashMap<>();

  BlockArithmetic(ShapedArithmetic<C> entries, FreeAlgebra<C> algebra) {
    this.entries = entries;
    this.algebra = algebra;
  }

  Blocks<C> sum(List<Blocks<C>> terms, Span span) {
    Blocks<C> model =
        terms.stream().filter(term -> !term.isScalar()).findFirst().orElse(terms.get(0));
    for (Blocks<C> term : terms) {
      boolean fits =
          term.isScalar()
              ? term.get(0, 0).isZero() || model.rows() == model.columns()
              : term.rows() == model.rows() && term.columns() == model.columns();
      if (!fits) {
        throw ShapedArithmetic.error(
            span, "adds matrices of " + partition(model) + " and " + partition(term));
      }
    }
    return Blocks.of(
        model.rows(),
        model.columns(),
        (i, j) ->
            entries.sum(
                terms.stream()
                    .map(
                        term ->
                            !term.isScalar()
                                ? term.get(i, j)
                                : i == j ? term.get(0, 0) : algebra.zero())
                    .toList(),
                span));
  }

  Blocks<C> multiply(Blocks<C> a, Blocks<C> b, Span span) {
    if (a.isSingle() && b.isSingle()) {
      return Blocks.of(entries.multiply(a.get(0, 0), b.get(0, 0), span));
    } else if (a.isScalar() || b.isScalar()) {
      FreePolynomial<C> scalar = (a.isScalar() ? a : b).get(0, 0);
      return new Blocks<>(
          (a.isScalar() ? b : a).map(entry -> entries.multiply(scalar, entry, span)));
    } else if (a.columns() != b.rows()) {
      throw ShapedArithmetic.error(
          span, "multiplies matrices of " + partition(a) + " and " + partition(b));
    }
    return Blocks.of(
        a.rows(),
        b.columns(),
        (i, j) ->
            entries.sum(
                IntStream.range(0, a.columns())
                    .mapToObj(k -> entries.multiply(a.get(i, k), b.get(k, j), span))
                    .toList(),
                span));
  }

  Blocks<C> image(Blocks<C> m, Involution involution, Span span) {
    Blocks<C> images = new Blocks<>(m.map(entry -> entries.image(entry, involution, span)));
    return involution.reverses()
        ? Blocks.of(/* rows= */ m.columns(), /* columns= */ m.rows(), (i, j) -> images.get(j, i))
        : images;
  }

  /**
   * Gauss–Jordan elimination beside an identity. Each pivot that is no scalar becomes an inverse
   * that is assumed: for two block rows, the first block and its Schur complement.
   */
  Blocks<C> inverse(Blocks<C> m, Span span) {
    int n = m.rows();
    if (n != m.columns()) {
      throw ShapedArithmetic.error(span, "inverts a matrix of " + partition(m));
    } else if (inverted.containsKey(m)) {
      return inverted.get(m);
    }
    List<List<FreePolynomial<C>>> rows =
        new ArrayList<>(
            Blocks.<C>of(
                    n,
                    2 * n,
                    (i, j) -> j < n ? m.get(i, j) : j - n == i ? algebra.one() : algebra.zero())
                .entries());
    for (int column = 0; column < n; column++) {
      Collections.swap(rows, column, pivotRow(rows, column, span));
      FreePolynomial<C> scale =
          entries.apply(Trees.INVERSE, rows.get(column).get(column), Optional.empty(), span);
      // Columns up to the pivot's are finished, and are not read again.
      int from = column + 1;
      List<FreePolynomial<C>> unscaled = rows.get(column);
      List<FreePolynomial<C>> pivot =
          IntStream.range(0, 2 * n)
              .mapToObj(
                  j -> j < from ? algebra.zero() : entries.multiply(scale, unscaled.get(j), span))
              .toList();
      for (int i = 0; i < n; i++) {
        List<FreePolynomial<C>> row = rows.get(i);
        FreePolynomial<C> factor = algebra.negate(row.get(column));
        rows.set(
            i,
            i == column
                ? pivot
                : IntStream.range(0, 2 * n)
                    .mapToObj(
                        j ->
                            entries.sum(
                                List.of(row.get(j), entries.multiply(factor, pivot.get(j), span)),
                                span))
                    .toList());
      }
    }
    Blocks<C> inverse = Blocks.of(n, n, (i, j) -> rows.get(i).get(n + j));
    inverted.put(inverse, m);
    return inverse;
  }

  /**
   * A row with a scalar in the column, which assumes nothing; or else the first that is not zero.
   */
  private int pivotRow(List<List<FreePolynomial<C>>> rows, int column, Span span) {
    return IntStream.range(column, rows.size())
        .boxed()
        .filter(i -> !rows.get(i).get(column).isZero())
        .min(Comparator.comparing(i -> !rows.get(i).get(column).isConstant()))
        .orElseThrow(() -> ShapedArithmetic.error(span, "inverts a singular matrix"));
  }

  private static String partition(Blocks<?> m) {
    return m.rows() + " x " + m.columns() + " blocks";
  }
}
