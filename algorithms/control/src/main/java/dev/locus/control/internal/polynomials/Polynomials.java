package dev.locus.control.internal.polynomials;

import dev.locus.api.spi.Context;
import dev.locus.api.systems.Time;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Polynomials in one variable, as lists of coefficients in ascending powers.
 *
 * @param <T> the coefficients
 */
public record Polynomials<T>(Field<T> field, Context context) {
  /**
   * {@code cofactor · h = unit} modulo f, as in Djaferis's (2.3). If f and h have a common root,
   * the unit is zero.
   *
   * @param <T> the coefficients
   */
  public record Bezout<T>(List<T> cofactor, T unit) {}

  /** det(xI − A), by Berkowitz's recurrence on the leading blocks, which does not divide. */
  public List<T> characteristic(FieldMatrix<T> a) {
    List<T> descending = List.of(field.one());
    for (int order = 0; order < a.rows(); order++) {
      int k = order;
      FieldMatrix<T> block = FieldMatrix.of(field, k, k, a::get);
      FieldMatrix<T> row = FieldMatrix.of(field, 1, k, (i, j) -> a.get(k, j));
      FieldMatrix<T> column = FieldMatrix.of(field, k, 1, (i, j) -> a.get(i, k));
      List<T> series = new ArrayList<>(List.of(field.one(), field.negate(a.get(k, k))));
      for (int power = 0; power < k; power++) {
        context.checkpoint();
        column = power == 0 ? column : block.times(column);
        series.add(field.negate(row.times(column).get(0, 0)));
      }
      descending = multiply(descending, series, k + 2);
    }
    return reversed(descending);
  }

  /**
   * g(−x) or, in discrete time, xⁿ g(−κ/x): its roots are the eigenvalues of A that would collide
   * with those of g.
   */
  public List<T> reflect(List<T> g, Time time, T kappa) {
    T ratio = field.negate(time == Time.CONTINUOUS ? field.one() : kappa);
    List<T> scaled =
        IntStream.range(0, g.size())
            .mapToObj(k -> field.multiply(g.get(k), field.power(ratio, k)))
            .toList();
    return time == Time.CONTINUOUS ? scaled : reversed(scaled);
  }

  /** The first {@code length} coefficients of a product. */
  public List<T> multiply(List<T> a, List<T> b, int length) {
    return IntStream.range(0, length)
        .mapToObj(
            k -> {
              context.checkpoint();
              return IntStream.rangeClosed(Math.max(0, k - b.size() + 1), Math.min(k, a.size() - 1))
                  .mapToObj(i -> field.multiply(a.get(i), b.get(k - i)))
                  .reduce(field.zero(), field::add);
            })
        .toList();
  }

  /** a + factor · xˢʰⁱᶠᵗ · b, without leading zeros. */
  public List<T> addMultiple(List<T> a, T factor, int shift, List<T> b) {
    context.checkpoint();
    List<T> sum = new ArrayList<>();
    for (int k = 0; k < Math.max(a.size(), b.size() + shift); k++) {
      sum.add(field.add(coefficient(a, k), field.multiply(factor, coefficient(b, k - shift))));
    }
    while (!sum.isEmpty() && field.isZero(sum.get(sum.size() - 1))) {
      sum.remove(sum.size() - 1);
    }
    return sum;
  }

  /** The matrix whose column k holds xᵏ·a modulo a monic f. */
  public FieldMatrix<T> multiples(List<T> a, List<T> f, int count) {
    List<List<T>> columns = new ArrayList<>();
    List<T> next = a;
    for (int k = 0; k < count; k++) {
      while (next.size() >= f.size()) {
        next =
            addMultiple(next, field.negate(next.get(next.size() - 1)), next.size() - f.size(), f);
      }
      columns.add(next);
      next = addMultiple(List.of(), field.one(), 1, next);
    }
    return FieldMatrix.of(field, f.size() - 1, count, (i, k) -> coefficient(columns.get(k), i));
  }

  /** The extended Euclidean algorithm, whose unit is the resultant up to sign. */
  public Bezout<T> euclid(List<T> f, List<T> h) {
    Euclid<T> end = run(f, h);
    T unit = end.gcd().size() == 1 ? end.resultant() : field.zero();
    return new Bezout<>(
        addMultiple(
            List.of(), field.divide(unit, end.gcd().get(end.gcd().size() - 1)), 0, end.cofactor()),
        unit);
  }

  /** The monic gcd. */
  public List<T> gcd(List<T> f, List<T> h) {
    List<T> gcd = run(f, h).gcd();
    return addMultiple(List.of(), field.inverse(gcd.get(gcd.size() - 1)), 0, gcd);
  }

  /**
   * Cramer's rule on the matrix of multiplication by h, by Bareiss's elimination. Every division is
   * exact, so integers stay integers.
   */
  public Bezout<T> cramer(List<T> f, List<T> h) {
    int n = f.size() - 1;
    List<List<T>> rows = new ArrayList<>();
    for (List<T> row : multiples(h, f, n).toRows()) {
      rows.add(
          new ArrayList<>(
              Stream.concat(row.stream(), Stream.of(rows.isEmpty() ? field.one() : field.zero()))
                  .toList()));
    }
    T previous = field.one();
    for (int step = 0; step < n; step++) {
      int k = step;
      OptionalInt found =
          IntStream.range(k, n).filter(i -> !field.isZero(rows.get(i).get(k))).findFirst();
      if (found.isEmpty()) {
        return new Bezout<>(List.of(), field.zero());
      }
      Collections.swap(rows, k, found.getAsInt());
      List<T> pivot = rows.get(k);
      for (int i = 0; i < n; i++) {
        List<T> row = rows.get(i);
        for (int j = k + 1; j <= n && i != k; j++) {
          context.checkpoint();
          row.set(
              j,
              field.divide(
                  field.subtract(
                      field.multiply(row.get(j), pivot.get(k)),
                      field.multiply(row.get(k), pivot.get(j))),
                  previous));
        }
      }
      previous = pivot.get(k);
    }
    return new Bezout<>(rows.stream().map(row -> row.get(n)).toList(), previous);
  }

  public T coefficient(List<T> a, int power) {
    return power >= 0 && power < a.size() ? a.get(power) : field.zero();
  }

  private record Euclid<T>(List<T> gcd, List<T> cofactor, T resultant) {}

  private Euclid<T> run(List<T> f, List<T> h) {
    List<T> r0 = f;
    List<T> r1 = addMultiple(h, field.zero(), 0, List.of());
    List<T> t0 = List.of();
    List<T> t1 = List.of(field.one());
    T resultant = field.one();
    while (!r1.isEmpty()) {
      T lead = r1.get(r1.size() - 1);
      int before = r0.size();
      while (r0.size() >= r1.size()) {
        T factor = field.negate(field.divide(r0.get(r0.size() - 1), lead));
        t0 = addMultiple(t0, factor, r0.size() - r1.size(), t1);
        r0 = addMultiple(r0, factor, r0.size() - r1.size(), r1);
      }
      resultant = field.multiply(resultant, field.power(lead, before - Math.max(1, r0.size())));
      List<T> r = r0;
      List<T> t = t0;
      r0 = r1;
      t0 = t1;
      r1 = r;
      t1 = t;
    }
    return new Euclid<>(r0, t0, resultant);
  }

  private List<T> reversed(List<T> a) {
    return IntStream.range(0, a.size()).mapToObj(k -> a.get(a.size() - 1 - k)).toList();
  }
}
