package dev.locus.testkit.internal.checks;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Monomial;
import dev.locus.api.spi.LinearAlgebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Algorithms 22, 23 and 25 as plainly as possible: all rows in one matrix, and one SVD or
 * least-squares solve for each term.
 */
final class PlainAbm {
  static final Comparator<Monomial> DEGREVLEX =
      Comparator.comparingInt(Monomial::degree)
          .thenComparing(
              term ->
                  IntStream.range(0, term.variables())
                      .map(i -> -term.exponent(term.variables() - 1 - i))
                      .toArray(),
              Arrays::compare);

  final List<Monomial> orderIdeal = new ArrayList<>();
  final List<Expected> relations = new ArrayList<>();

  record Expected(
      Monomial border, Map<Monomial, Complex> coefficients, double residual, boolean forced) {}

  PlainAbm(
      Matrix points,
      String method,
      double eps,
      boolean strict,
      int maxDegree,
      Comparator<Monomial> order,
      LinearAlgebra backend) {
    int n = points.columns();
    orderIdeal.add(Monomial.one(n));
    for (int degree = 1; degree <= maxDegree; degree++) {
      int d = degree;
      for (Monomial term :
          orderIdeal.stream()
              .flatMap(t -> IntStream.range(0, n).mapToObj(t::timesVariable))
              .filter(t -> t.degree() == d)
              .distinct()
              .sorted(order)
              .toList()) {
        List<Monomial> terms = Stream.concat(orderIdeal.stream(), Stream.of(term)).toList();
        int k = orderIdeal.size();
        Matrix a = values(points, terms);
        Matrix v =
            switch (method) {
              case "abm" -> backend.svd(a).v().selectColumns(k);
              case "bb-abm" ->
                  withLastOne(
                      backend.leastSquares(
                          a.block(0, 0, a.rows(), k), a.selectColumns(k).times(-1)));
              default -> closest(a, gradients(points, terms), backend);
            };
        double residual =
            backend.multiply(a, v).norm()
                / (method.equals("gradient-abm")
                    ? backend.multiply(gradients(points, terms), v).norm()
                    : 1);
        if (residual <= eps
            || (strict
                && IntStream.range(0, n)
                    .anyMatch(
                        i ->
                            term.exponent(i) > 0
                                && !orderIdeal.contains(term.dividedByVariable(i))))) {
          relations.add(
              new Expected(
                  term,
                  IntStream.rangeClosed(0, k)
                      .boxed()
                      .collect(
                          Collectors.toMap(terms::get, j -> v.get(j, 0).dividedBy(v.get(k, 0)))),
                  residual,
                  residual > eps));
        } else {
          orderIdeal.add(term);
        }
      }
    }
  }

  /** The evaluation matrix, with zero rows added until it is not wide. */
  static Matrix values(Matrix points, List<Monomial> terms) {
    Matrix values =
        Matrix.complex(
            Math.max(points.rows(), terms.size()),
            terms.size(),
            (i, j) -> i < points.rows() ? value(points, i, terms.get(j)) : Complex.ZERO);
    return points.isComplex() ? values : values.realPart();
  }

  static Complex value(Matrix points, int row, Monomial term) {
    Complex product = Complex.ONE;
    for (int i = 0; i < term.variables(); i++) {
      for (int power = 0; power < term.exponent(i); power++) {
        product = product.times(points.get(row, i));
      }
    }
    return product;
  }

  private static Matrix gradients(Matrix points, List<Monomial> terms) {
    int n = points.columns();
    return Matrix.complex(
        points.rows() * n,
        terms.size(),
        (i, j) ->
            terms.get(j).exponent(i % n) == 0
                ? Complex.ZERO
                : value(points, i / n, terms.get(j).dividedByVariable(i % n))
                    .times(terms.get(j).exponent(i % n)));
  }

  /** The v that minimises ‖Av‖ / ‖Gv‖, from the SVD of GR⁻¹. */
  private static Matrix closest(Matrix a, Matrix g, LinearAlgebra backend) {
    Matrix inverse = backend.solve(backend.qr(a).r(), Matrix.identity(a.columns()));
    return backend.multiply(
        inverse, backend.svd(backend.multiply(g, inverse)).v().selectColumns(0));
  }

  private static Matrix withLastOne(Matrix x) {
    return Matrix.complex(x.rows() + 1, 1, (i, j) -> i < x.rows() ? x.get(i, 0) : Complex.ONE);
  }
}
