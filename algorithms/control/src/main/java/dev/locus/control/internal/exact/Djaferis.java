package dev.locus.control.internal.exact;

import dev.locus.api.spi.Context;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.exact.FieldEquation.Solution;
import dev.locus.control.internal.modular.PrimeSolver;
import dev.locus.control.internal.polynomials.Polynomials;
import dev.locus.control.internal.polynomials.Polynomials.Bezout;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.modular.FrobeniusForm;
import dev.locus.exact.internal.modular.WordPrime;
import dev.locus.exact.internal.ring.Field;
import dev.locus.exact.internal.ring.PrimeField;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The algorithms of Djaferis, <i>Exact solution to Lyapunov's equation using algebraic methods</i>
 * (1977), Chapters 3 and 5.
 *
 * <p>Polynomials in x and y act on matrices, x as A from the left and y as B from the right. The
 * characteristic polynomials f(x) and g(y) act as zero, so the equation is solved by inverting x +
 * y modulo them; in discrete time, xy + κ.
 */
final class Djaferis {
  private Djaferis() {}

  /**
   * The inverse as q(x, y)/u.
   *
   * @param q entry (j, k) is the coefficient of xʲyᵏ
   * @param resultant the factor of u that comes from f
   */
  private record Inverse<T>(FieldMatrix<T> q, T u, T resultant) {}

  /** The rational algorithm (Section 3.2). Empty if the equation is singular. */
  static <T> Optional<Solution<T>> rational(FieldEquation<T> equation, Context context) {
    Field<T> field = equation.field();
    Polynomials<T> polynomials = new Polynomials<>(field, context);
    return invert(
            polynomials,
            polynomials.characteristic(equation.a()),
            polynomials.characteristic(equation.b()),
            equation.time(),
            field.one(),
            polynomials::euclid)
        .map(
            inverse ->
                new Solution<>(
                    equation.scaled(
                        act(inverse.q(), equation.a(), equation.c(), equation.b(), context),
                        field.inverse(inverse.u())),
                    inverse.resultant()));
  }

  /**
   * The integer algorithm (Section 3.3): no fraction arises between clearing the denominators and
   * the last division.
   */
  static <T> Optional<Solution<T>> integer(FieldEquation<T> equation, Context context) {
    Field<T> field = equation.field();
    Polynomials<T> polynomials = new Polynomials<>(field, context);
    T scale = equation.scalars().denominator(List.of(equation.a(), equation.b()));
    T scaleC = equation.scalars().denominator(List.of(equation.c()));
    T kappa = equation.time() == Time.CONTINUOUS ? scale : field.multiply(scale, scale);
    FieldMatrix<T> a = equation.scaled(equation.a(), scale);
    FieldMatrix<T> b = equation.scaled(equation.b(), scale);
    return invert(
            polynomials,
            polynomials.characteristic(a),
            polynomials.characteristic(b),
            equation.time(),
            kappa,
            polynomials::cramer)
        .map(
            inverse ->
                new Solution<>(
                    equation.scaled(
                        act(inverse.q(), a, equation.scaled(equation.c(), scaleC), b, context),
                        field.divide(kappa, field.multiply(inverse.u(), scaleC))),
                    inverse.resultant()));
  }

  /**
   * Steps M1 to M6 of the modular algorithm (Section 3.4), which take about n⁴ operations a prime.
   */
  static PrimeSolver modular(Context context) {
    return equation -> {
      WordPrime prime = equation.prime();
      Polynomials<Long> polynomials = new Polynomials<>(new PrimeField(prime.value()), context);
      Function<FrobeniusForm, List<Long>> characteristic =
          form -> Arrays.stream(form.characteristicPolynomial()).mapToObj(prime::positive).toList();
      Inverse<Long> inverse =
          invert(
                  polynomials,
                  characteristic.apply(equation.left()),
                  characteristic.apply(equation.right()),
                  equation.time(),
                  1L,
                  polynomials::euclid)
              .orElseThrow();
      double scale = prime.inverse((double) inverse.u());
      return act(
          inverse.q().toRows().stream()
              .map(
                  row ->
                      prime.times(
                          scale,
                          prime.reduce(row.stream().mapToDouble(Long::doubleValue).toArray())))
              .toArray(double[][]::new),
          equation);
    };
  }

  /** Lemma 5.1: q = λ(x) μ(y) P(x, y), where λ and μ invert the reflected polynomials. */
  private static <T> Optional<Inverse<T>> invert(
      Polynomials<T> polynomials,
      List<T> f,
      List<T> g,
      Time time,
      T kappa,
      BiFunction<List<T>, List<T>, Bezout<T>> bezout) {
    Field<T> field = polynomials.field();
    Bezout<T> lambda = bezout.apply(f, polynomials.reflect(g, time, kappa));
    if (field.isZero(lambda.unit())) {
      return Optional.empty();
    }
    Bezout<T> mu = f.equals(g) ? lambda : bezout.apply(g, polynomials.reflect(f, time, kappa));
    FieldMatrix<T> p = quotient(polynomials, f, g, time, kappa);
    FieldMatrix<T> q =
        polynomials
            .multiples(lambda.cofactor(), f, p.rows())
            .times(p)
            .times(polynomials.multiples(mu.cofactor(), g, p.rows()).transpose());
    return Optional.of(
        new Inverse<>(q, field.negate(field.multiply(lambda.unit(), mu.unit())), lambda.unit()));
  }

  /**
   * P = (f(x) g(y) − g(−x) f(−y)) / (x + y) or, with the discrete reflections, (xⁿyᵐ f(x) g(y) −
   * g̃(x) f̃(y)) / (xy + κ).
   */
  private static <T> FieldMatrix<T> quotient(
      Polynomials<T> polynomials, List<T> f, List<T> g, Time time, T kappa) {
    Field<T> field = polynomials.field();
    boolean continuous = time == Time.CONTINUOUS;
    int m = f.size() - 1;
    int n = g.size() - 1;
    int size = continuous ? Math.max(m, n) : m + n;
    List<T> reflectedF = polynomials.reflect(f, time, kappa);
    List<T> reflectedG = polynomials.reflect(g, time, kappa);
    FieldMatrix.Entries<T> numerator =
        (i, j) ->
            field.subtract(
                field.multiply(
                    polynomials.coefficient(f, continuous ? i : i - n),
                    polynomials.coefficient(g, continuous ? j : j - m)),
                field.multiply(
                    polynomials.coefficient(reflectedG, i),
                    polynomials.coefficient(reflectedF, j)));
    // Synthetic division, from the highest power of x down.
    Deque<List<T>> rows = new ArrayDeque<>();
    for (int power = size - 1; power >= 0; power--) {
      int i = power;
      List<T> above = rows.isEmpty() ? List.of() : rows.getFirst();
      rows.addFirst(
          IntStream.range(0, size)
              .mapToObj(
                  j ->
                      continuous
                          ? field.subtract(
                              numerator.at(i + 1, j), polynomials.coefficient(above, j - 1))
                          : field.subtract(
                              numerator.at(i + 1, j + 1),
                              field.multiply(kappa, polynomials.coefficient(above, j + 1))))
              .toList());
    }
    return FieldMatrix.ofRows(field, List.copyOf(rows));
  }

  /** The action Σ qⱼₖ Aʲ C Bᵏ of (2.6), by Horner's rule in A. */
  private static <T> FieldMatrix<T> act(
      FieldMatrix<T> q, FieldMatrix<T> a, FieldMatrix<T> c, FieldMatrix<T> b, Context context) {
    Field<T> field = q.field();
    List<FieldMatrix<T>> powers =
        Stream.iterate(c, power -> power.times(b)).limit(q.columns()).toList();
    FieldMatrix<T> sum = c.map(entry -> field.zero());
    for (int j = q.rows() - 1; j >= 0; j--) {
      context.settings().progress().report("action", q.rows() - j - 1, q.rows());
      sum = a.times(sum);
      for (int k = 0; k < q.columns(); k++) {
        context.checkpoint();
        T coefficient = q.get(j, k);
        sum = sum.plus(powers.get(k).map(entry -> field.multiply(coefficient, entry)));
      }
    }
    return sum;
  }

  /** The same action modulo a prime. */
  private static double[][] act(double[][] q, PrimeSolver.Image equation) {
    WordPrime prime = equation.prime();
    List<double[][]> powers =
        Stream.iterate(equation.c(), power -> prime.multiply(power, equation.b()))
            .limit(q[0].length)
            .toList();
    double[][] sum = new double[q.length][q[0].length];
    for (int j = q.length - 1; j >= 0; j--) {
      sum = prime.multiply(equation.a(), sum);
      for (int i = 0; i < sum.length; i++) {
        int row = i;
        WordPrime.addCombination(
            sum[i],
            q[j],
            powers.stream().map(power -> power[row]).toArray(double[][]::new),
            0,
            powers.size());
        prime.reduce(sum[i]);
      }
    }
    return sum;
  }
}
