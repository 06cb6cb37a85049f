package dev.locus.api.internal;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.table.ColumnSummary;
import java.util.List;

/** The values of terms at real points. */
public final class Terms {
  private Terms() {}

  /** The value of a monomial at a point. */
  public static double value(Monomial term, double[] point) {
    double product = 1;
    for (int i = 0; i < term.variables(); i++) {
      product *= Math.pow(point[i], term.exponent(i));
    }
    return product;
  }

  /** The summed sizes of a polynomial's terms at the far edge of its columns' ranges. */
  public static double magnitude(Polynomial<Complex> polynomial, List<ColumnSummary> columns) {
    double[] edge =
        columns.stream().mapToDouble(column -> Math.max(-column.min(), column.max())).toArray();
    return polynomial.terms().stream()
        .mapToDouble(term -> term.coefficient().abs() * value(term.monomial(), edge))
        .sum();
  }
}
