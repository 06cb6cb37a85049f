package dev.locus.vanishing.internal.rows;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.relations.Scaling;
import dev.locus.api.table.Table;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The variables z = (x − centre) / unit in which an algorithm works, and the way back to the
 * table's x.
 *
 * @param axes one for each variable
 */
public record Coordinates(List<Axis> axes) implements Serializable {
  /** A sum that cancels to this share of its parts is rounding. */
  private static final double CANCELLED = 1e-13;

  /**
   * One variable.
   *
   * @param name its column's name
   * @param column its column's index in the table
   * @param centre what is subtracted
   * @param unit what the difference is divided by
   */
  public record Axis(String name, int column, Complex centre, double unit)
      implements Serializable {}

  /** The columns as they are. */
  public static Coordinates unscaled(Table table, int[] columns) {
    return new Coordinates(
        Arrays.stream(columns)
            .mapToObj(j -> new Axis(table.columns().get(j), j, Complex.ZERO, 1))
            .toList());
  }

  /** The columns under a scaling. A constant column is not stretched. */
  public static Coordinates of(Table table, int[] columns, Scaling scaling, Moments moments) {
    return new Coordinates(
        Arrays.stream(columns)
            .mapToObj(
                j -> {
                  Complex centre =
                      switch (scaling) {
                        case RANGE -> moments.middle(j);
                        case STANDARD -> moments.mean(j);
                        case NONE, MAX, NORM -> Complex.ZERO;
                      };
                  double unit =
                      switch (scaling) {
                        case NONE -> 1;
                        case MAX, RANGE -> moments.reach(j, centre);
                        case NORM -> moments.norm(j);
                        case STANDARD -> moments.spread(j);
                      };
                  return new Axis(table.columns().get(j), j, centre, unit > 0 ? unit : 1);
                })
            .toList());
  }

  /** The same units around the columns' means. */
  public Coordinates centred(Moments moments) {
    return new Coordinates(
        axes.stream()
            .map(axis -> new Axis(axis.name, axis.column, moments.mean(axis.column), axis.unit))
            .toList());
  }

  public int size() {
    return axes.size();
  }

  public List<String> names() {
    return axes.stream().map(Axis::name).toList();
  }

  public boolean isShifted() {
    return axes.stream().anyMatch(axis -> !axis.centre.isZero());
  }

  /** A polynomial in z, written in x. */
  public Map<Monomial, Complex> toTable(Map<Monomial, Complex> polynomial) {
    return substitute(polynomial, axis -> 1 / axis.unit, axis -> axis.centre.times(-1 / axis.unit));
  }

  /** A polynomial in x, written in z. */
  public Map<Monomial, Complex> fromTable(Map<Monomial, Complex> polynomial) {
    return substitute(polynomial, Axis::unit, Axis::centre);
  }

  /**
   * The real matrix whose column j has monomial j of an order ideal, taken in x, as a combination
   * of them all, taken in z.
   */
  public Matrix unscaledMonomials(List<Term> terms) {
    List<Map<Monomial, Complex>> scaled =
        terms.stream().map(term -> fromTable(Map.of(term.monomial(), Complex.ONE))).toList();
    return Matrix.real(
        terms.size(),
        terms.size(),
        (i, j) -> scaled.get(j).getOrDefault(terms.get(i).monomial(), Complex.ZERO).re());
  }

  /** Replaces each variable v by slope·v + offset. */
  private Map<Monomial, Complex> substitute(
      Map<Monomial, Complex> polynomial,
      ToDoubleFunction<Axis> slopes,
      Function<Axis, Complex> offsets) {
    Map<Monomial, Complex> result = polynomial;
    for (int i = 0; i < axes.size(); i++) {
      double slope = slopes.applyAsDouble(axes.get(i));
      Complex offset = offsets.apply(axes.get(i));
      if (slope != 1 || !offset.isZero()) {
        result = substitute(result, i, slope, offset);
      }
    }
    return result;
  }

  private static Map<Monomial, Complex> substitute(
      Map<Monomial, Complex> polynomial, int variable, double slope, Complex offset) {
    Map<Monomial, Complex> sums = new LinkedHashMap<>();
    Map<Monomial, Double> sizes = new HashMap<>();
    polynomial.forEach(
        (monomial, coefficient) -> {
          int exponent = monomial.exponent(variable);
          Complex part = coefficient.times(Math.pow(slope, exponent));
          for (int power = exponent; power >= 0 && !part.isZero(); power--) {
            Monomial target = monomial.withExponent(variable, power);
            sums.merge(target, part, Complex::plus);
            sizes.merge(target, part.abs(), Double::sum);
            part = part.times(offset).times(power / (slope * (exponent - power + 1)));
          }
        });
    sums.entrySet()
        .removeIf(
            sum ->
                sum.getValue().abs() <= CANCELLED * sizes.getOrDefault(sum.getKey(), 0.0)
                    && sum.getValue().isFinite());
    return sums;
  }
}
