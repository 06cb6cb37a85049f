package dev.locus.reduction.internal.model;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.Time;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.reduction.internal.ball.Ball;
import dev.locus.reduction.internal.ball.BallPolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An exact, strictly proper transfer function e/d.
 *
 * @param e the numerator
 * @param d the denominator
 */
public record Transfer(IntegerPolynomial e, IntegerPolynomial d) {
  /** The strictly proper part of a real system with one input and one output. */
  public static Transfer of(LinearSystem system, Runnable checkpoint) {
    int n = system.states();
    if (system.transferFunction().isPresent()) {
      List<Rational> den = system.transferFunction().get().denominator();
      return of(
          IntStream.range(0, n)
              .mapToObj(k -> system.c().exact(0, n - 1 - k).re().times(den.get(0)))
              .toList(),
          IntStream.rangeClosed(0, n).mapToObj(k -> den.get(n - k)).toList());
    }
    FieldMatrix<Rational> given =
        FieldMatrix.of(
            Fields.RATIONALS,
            n,
            n + 1,
            (i, j) -> (j < n ? system.a().exact(i, j) : system.b().exact(i, 0)).re());
    FieldMatrix<Rational> standard =
        system
            .e()
            .map(
                e -> {
                  FieldMatrix<Rational> exact =
                      FieldMatrix.of(Fields.RATIONALS, n, n, (i, j) -> e.exact(i, j).re());
                  return exact
                      .inverse(checkpoint)
                      .orElseThrow(
                          () ->
                              new BadInputException(
                                  "E is singular; only models with an invertible E can be reduced"))
                      .times(given);
                })
            .orElse(given);
    List<List<Rational>> bordered = new ArrayList<>(standard.toRows());
    bordered.add(
        IntStream.rangeClosed(0, n)
            .mapToObj(j -> j < n ? system.c().exact(0, j).re() : Rational.ZERO)
            .toList());
    return ofBordered(bordered, checkpoint);
  }

  /** The quotient of the centres of two polynomials. */
  public static Transfer of(BallPolynomial above, BallPolynomial below) {
    return of(
        above.coefficients().stream().map(Ball::toRational).toList(),
        below.coefficients().stream().map(Ball::toRational).toList());
  }

  public int order() {
    return d.degree();
  }

  /** e, for a monic d. */
  public BallPolynomial numerator() {
    return e.over(d.get(order()));
  }

  /** The monic d. */
  public BallPolynomial denominator() {
    return d.over(d.get(order()));
  }

  /** The same function, which is not zero, in lowest terms. */
  public Transfer minimal(Runnable checkpoint) {
    IntegerPolynomial common = e.gcd(d, checkpoint);
    return new Transfer(e.dividedBy(common).orElseThrow(), d.dividedBy(common).orElseThrow());
  }

  /** The greatest common divisor of d and d′: a constant if the poles are distinct. */
  public IntegerPolynomial repeatedFactor(Runnable checkpoint) {
    return d.gcd(d.derivative(), checkpoint);
  }

  /** As {@link StateSpace#toContinuous}. A pole at z = −1 lowers the order. */
  public Transfer toContinuous(Time time) {
    return time == Time.CONTINUOUS
        ? this
        : substitute(IntegerPolynomial.of(1, 1), IntegerPolynomial.of(1, -1), BigInteger.ONE);
  }

  /** The inverse of {@link #toContinuous}. */
  public Transfer fromContinuous(Time time) {
    return time == Time.CONTINUOUS
        ? this
        : substitute(IntegerPolynomial.of(-1, 1), IntegerPolynomial.of(1, 1), BigInteger.TWO);
  }

  /** The Routh table of d; empty unless this is provably stable in continuous time. */
  public Optional<RouthTable> routh() {
    return RouthTable.of(denominator()).table();
  }

  /** A well-conditioned realisation of this function, which is stable in continuous time. */
  public StateSpace realise() {
    return routh().orElseThrow().realise(numerator());
  }

  /** The H2 norm of this function, which is stable in continuous time. */
  public double norm() {
    return routh().orElseThrow().squaredNorm(numerator()).rootOfSize();
  }

  /**
   * A tight bound on the H2 distance from another function; infinite unless both are provably
   * stable.
   */
  public double distance(Transfer other) {
    Transfer difference = new Transfer(e.times(other.d).minus(other.e.times(d)), d.times(other.d));
    return difference
        .routh()
        .map(table -> table.squaredNorm(difference.numerator()).upperRoot())
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Transfer substitute(IntegerPolynomial above, IntegerPolynomial below, BigInteger gain) {
    return new Transfer(
        e.substitute(above, below, order() - 1).times(gain), d.substitute(above, below, order()));
  }

  private static Transfer of(List<Rational> above, List<Rational> below) {
    BigInteger scale = commonDenominator(Stream.concat(above.stream(), below.stream()));
    return new Transfer(
        new IntegerPolynomial(integers(above, scale)),
        new IntegerPolynomial(integers(below, scale)));
  }

  /**
   * Berkowitz's division-free recurrence on the leading blocks of [A B; C 0], scaled to integers.
   * With d the characteristic polynomial of A, that of the whole is s·d − e.
   */
  private static Transfer ofBordered(List<List<Rational>> bordered, Runnable checkpoint) {
    BigInteger scale = commonDenominator(bordered.stream().flatMap(List::stream));
    List<List<BigInteger>> rows = bordered.stream().map(row -> integers(row, scale)).toList();
    IntegerPolynomial d = IntegerPolynomial.of(1);
    for (int k = 0; ; k++) {
      IntegerPolynomial e = numerator(rows, k, d, checkpoint);
      if (k == rows.size() - 1) {
        IntegerPolynomial variable = IntegerPolynomial.of(0, 1).times(scale);
        IntegerPolynomial one = IntegerPolynomial.of(1);
        return new Transfer(
            e.substitute(variable, one, k), d.substitute(variable, one, k).times(scale));
      }
      d =
          d.times(new IntegerPolynomial(List.of(rows.get(k).get(k).negate(), BigInteger.ONE)))
              .minus(e);
    }
  }

  /** The polynomial part of d·Σ CAʲB/sʲ⁺¹, for the leading k × k block A and its borders. */
  private static IntegerPolynomial numerator(
      List<List<BigInteger>> rows, int k, IntegerPolynomial d, Runnable checkpoint) {
    List<BigInteger> markov = new ArrayList<>();
    List<BigInteger> column = rows.stream().limit(k).map(row -> row.get(k)).toList();
    for (int j = 0; j < k; j++) {
      checkpoint.run();
      List<BigInteger> current = column;
      markov.add(dot(rows.get(k), current));
      column = rows.stream().limit(k).map(row -> dot(row, current)).toList();
    }
    return IntegerPolynomial.tabulate(
        k - 1, power -> dot(markov, d.coefficients().subList(power + 1, k + 1)));
  }

  private static BigInteger dot(List<BigInteger> longer, List<BigInteger> shorter) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < shorter.size(); j++) {
      sum = sum.add(longer.get(j).multiply(shorter.get(j)));
    }
    return sum;
  }

  private static BigInteger commonDenominator(Stream<Rational> values) {
    return values
        .map(Rational::denominator)
        .distinct()
        .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
  }

  private static List<BigInteger> integers(List<Rational> values, BigInteger scale) {
    return values.stream()
        .map(value -> value.numerator().multiply(scale.divide(value.denominator())))
        .toList();
  }
}
