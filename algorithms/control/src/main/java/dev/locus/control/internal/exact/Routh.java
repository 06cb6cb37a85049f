package dev.locus.control.internal.exact;

import dev.locus.api.spi.Context;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.polynomials.Polynomials;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.RationalFunctions;
import dev.locus.exact.internal.ring.RationalFunctions.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Routh's criterion, for a matrix with parameters. */
final class Routh {
  private Routh() {}

  /**
   * The first column of Routh's array, up to its first zero. A is stable exactly where all of it is
   * positive.
   */
  static List<Element> column(
      FieldMatrix<Element> a, Time time, Parameters parameters, Context context) {
    RationalFunctions field = parameters.field();
    Polynomials<Element> polynomials = new Polynomials<>(field, context);
    List<Element> f = polynomials.characteristic(a);
    List<Element> conjugate = f.stream().map(field::conjugate).toList();
    f = f.equals(conjugate) ? f : polynomials.multiply(f, conjugate, 2 * f.size() - 1);
    int n = f.size() - 1;
    List<Element> real = time == Time.CONTINUOUS ? f : cayley(f, polynomials);
    IntFunction<List<Element>> row =
        from ->
            IntStream.rangeClosed(0, n / 2)
                .mapToObj(k -> polynomials.coefficient(real, from - 2 * k))
                .toList();
    List<Element> upper = row.apply(n);
    List<Element> lower = row.apply(n - 1);
    // The leading coefficient is 1 or ∏(1 + λ), which is positive if A is stable.
    List<Element> column =
        new ArrayList<>(List.of(upper.get(0), polynomials.coefficient(lower, 0)));
    while (column.size() <= n && column.stream().noneMatch(field::isZero)) {
      List<Element> next =
          polynomials.addMultiple(
              upper, field.negate(field.divide(upper.get(0), lower.get(0))), 0, lower);
      upper = lower;
      lower = next.stream().skip(1).toList();
      column.add(polynomials.coefficient(lower, 0));
    }
    return column;
  }

  /** (1 − s)ⁿ f((1 + s)/(1 − s)), which has the left half-plane where f has the unit disc. */
  private static List<Element> cayley(List<Element> f, Polynomials<Element> polynomials) {
    Element one = polynomials.field().one();
    List<Element> sum = List.of(one);
    List<Element> power = List.of(one);
    for (int k = f.size() - 2; k >= 0; k--) {
      power = polynomials.addMultiple(power, polynomials.field().negate(one), 1, power);
      sum = polynomials.addMultiple(polynomials.addMultiple(sum, one, 1, sum), f.get(k), 0, power);
    }
    return sum;
  }
}
