package dev.locus.reduction.internal;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.reduction.MultiplicationMatrices;
import dev.locus.api.reduction.MultiplicationProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.RationalFunction;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.reduction.internal.quadratic.SquareFreeForms;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the multiplication matrices exactly, over the polynomials in the parameters. */
final class MultiplicationSolver implements Solver<MultiplicationProblem, MultiplicationMatrices> {
  private static final int MAX_SIZE = 9;

  /** A term takes about this many bytes, beside its exponents. */
  private static final int TERM_BYTES = 300;

  @Override
  public MultiplicationMatrices solve(MultiplicationProblem problem, Context context) {
    int n = problem.m().rows();
    if (n > MAX_SIZE) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "exact multiplication matrices are limited to " + MAX_SIZE + " unknowns, not " + n);
    }
    PolynomialRing<GaussianRational> ring =
        new PolynomialRing<>(
            Fields.GAUSSIAN_RATIONALS,
            Stream.of(problem.m(), problem.mu())
                .flatMap(matrix -> matrix.parameters().stream())
                .distinct()
                .toList());
    List<List<Polynomial<GaussianRational>>> rows =
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    IntStream.rangeClosed(0, n)
                        .mapToObj(
                            j ->
                                polynomial(
                                    j < n
                                        ? problem.m().function(i, j)
                                        : problem.mu().function(i, 0),
                                    ring))
                        .toList())
            .toList();
    AtomicLong terms = new AtomicLong();
    List<List<Map<Integer, Polynomial<GaussianRational>>>> columns =
        SquareFreeForms.columns(
            ring,
            rows,
            entry -> {
              context.checkpoint();
              Memory.require(
                  terms.addAndGet(entry.terms().size())
                      * (TERM_BYTES + 4.0 * ring.variables().size()),
                  "the multiplication matrices");
            });
    Polynomial<GaussianRational> one = ring.one();
    Polynomial<GaussianRational> zero = ring.zero();
    return new MultiplicationMatrices(
        "exact",
        IntStream.range(0, 1 << n)
            .mapToObj(k -> Monomial.of(IntStream.range(0, n).map(i -> k >> i & 1).toArray()))
            .toList(),
        columns.stream()
            .map(
                matrix ->
                    MatrixValue.ofFunctions(
                        1 << n,
                        1 << n,
                        (i, j) -> new RationalFunction(matrix.get(j).getOrDefault(i, zero), one)))
            .toList());
  }

  private static Polynomial<GaussianRational> polynomial(
      RationalFunction entry, PolynomialRing<GaussianRational> ring) {
    if (entry.denominator().degree() > 0) {
      throw new BadInputException(
          "M and mu must be polynomial in their parameters, but hold " + entry);
    }
    GaussianRational divisor = entry.denominator().terms().get(0).coefficient();
    List<String> names = entry.numerator().variables();
    return ring.sum(
        entry.numerator().terms().stream()
            .map(
                term ->
                    new Polynomial.Term<>(
                        Monomial.of(
                            ring.variables().stream()
                                .mapToInt(
                                    name ->
                                        names.contains(name)
                                            ? term.monomial().exponent(names.indexOf(name))
                                            : 0)
                                .toArray()),
                        term.coefficient().dividedBy(divisor))));
  }
}
