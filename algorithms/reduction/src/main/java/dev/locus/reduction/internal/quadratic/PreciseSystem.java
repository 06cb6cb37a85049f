package dev.locus.reduction.internal.quadratic;

import dev.locus.reduction.internal.ball.Ball;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A diagonal-quadratic system in one precision beyond doubles: its Newton iteration and its
 * enclosures. The weight w stands for the system x∘x = w(Mx + μ) + shift.
 *
 * @param <T> the numbers
 */
final class PreciseSystem<T> {
  private static final int MAX_NEWTON_STEPS = 12;
  private static final int GUARD_BITS = 40;

  private final Arithmetic<T> arithmetic;
  private final int n;
  private final int ballBits;

  /** The rows of M, each followed by its μᵢ. */
  private final List<List<Ball>> balls;

  private final List<List<T>> rows;

  PreciseSystem(QuadraticSystem system, Arithmetic<T> arithmetic) {
    this.arithmetic = arithmetic;
    n = system.size();
    ballBits = arithmetic.bits() + GUARD_BITS;
    balls =
        vector(
            i ->
                IntStream.rangeClosed(0, n)
                    .mapToObj(
                        j -> (j < n ? system.entry(i, j) : system.constant(i)).withBits(ballBits))
                    .toList());
    rows = vector(i -> balls.get(i).stream().map(arithmetic::of).toList());
  }

  Arithmetic<T> arithmetic() {
    return arithmetic;
  }

  /** A new list with an entry for each unknown. */
  <E> List<E> vector(IntFunction<E> entry) {
    List<E> entries = new ArrayList<>(n);
    for (int i = 0; i < n; i++) {
      entries.add(entry.apply(i));
    }
    return entries;
  }

  /** start − (Mx)ᵢ. */
  T minusRow(T start, int i, List<T> x) {
    List<T> row = rows.get(i);
    T sum = start;
    for (int j = 0; j < n; j++) {
      sum = arithmetic.minusProduct(sum, row.get(j), x.get(j));
    }
    return sum;
  }

  T constant(int i) {
    return rows.get(i).get(n);
  }

  /** The factors of the negated Jacobian, wM − 2·diag(x). */
  PreciseLu<T> factor(List<T> x, T weight) {
    return new PreciseLu<>(
        arithmetic,
        vector(
            i -> {
              List<T> row = vector(j -> arithmetic.times(weight, rows.get(i).get(j)));
              row.set(i, arithmetic.minusProduct(row.get(i), arithmetic.of(2), x.get(i)));
              return row;
            }));
  }

  /** What Newton's method subtracts from x, given those factors. */
  List<T> correction(PreciseLu<T> lu, List<T> x, T weight, List<T> shift) {
    T zero = arithmetic.of(0);
    return lu.solve(
        vector(
            i ->
                arithmetic.minusProduct(
                    arithmetic.minusProduct(shift.get(i), x.get(i), x.get(i)),
                    weight,
                    minusRow(arithmetic.minus(zero, constant(i)), i, x))));
  }

  List<T> minus(List<T> a, List<T> b) {
    return vector(i -> arithmetic.minus(a.get(i), b.get(i)));
  }

  /** Applies Newton's method from a point while it gains, then Krawczyk's test. */
  Optional<Enclosure> enclose(List<Ball> point) {
    T one = arithmetic.of(1);
    List<T> zeros = vector(i -> arithmetic.of(0));
    List<T> x = vector(i -> arithmetic.of(point.get(i)));
    PreciseLu<T> lu = factor(x, one);
    double last = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
      List<T> change = correction(lu, x, one, zeros);
      double size = largest(change);
      if (!(size < last / 2) || size <= Math.scalb(largest(x), 8 - arithmetic.bits())) {
        break;
      }
      last = size;
      x = minus(x, change);
      lu = factor(x, one);
    }
    return test(x, lu);
  }

  private double largest(List<T> vector) {
    return vector.stream().mapToDouble(arithmetic::size).max().orElse(0);
  }

  private Optional<Enclosure> test(List<T> point, PreciseLu<T> lu) {
    List<List<T>> columns = vector(j -> lu.solve(vector(i -> arithmetic.of(i == j ? -1 : 0))));
    if (!Double.isFinite(
        largest(point) + largest(columns.stream().flatMap(List::stream).toList()))) {
      return Optional.empty();
    }
    List<Ball> x = vector(i -> arithmetic.toBall(point.get(i)).withBits(ballBits).centre());
    List<Ball> values =
        vector(
            i -> x.get(i).times(x.get(i)).minus(dot(balls.get(i), x)).minus(balls.get(i).get(n)));
    List<List<Ball>> jacobianColumns =
        vector(
            j -> vector(i -> (i == j ? x.get(i).scalb(1) : Ball.ZERO).minus(balls.get(i).get(j))));
    double[] correction = new double[n];
    double[][] defect = new double[n][n];
    double[][] inverse = new double[n][n];
    for (int i = 0; i < n; i++) {
      int index = i;
      List<Ball> row = vector(j -> arithmetic.toBall(columns.get(j).get(index)));
      correction[i] = dot(row, values).upper();
      for (int j = 0; j < n; j++) {
        defect[i][j] =
            dot(row, jacobianColumns.get(j)).minus(i == j ? Ball.ONE : Ball.ZERO).upper();
        inverse[i][j] = row.get(j).upper();
      }
    }
    return Krawczyk.radii(correction, defect, inverse)
        .map(radii -> new Enclosure(x, radii, arithmetic.bits()));
  }

  private Ball dot(List<Ball> a, List<Ball> b) {
    Ball sum = Ball.ZERO;
    for (int j = 0; j < n; j++) {
      sum = sum.plus(a.get(j).times(b.get(j)));
    }
    return sum;
  }
}
