package dev.locus.recovery.internal.groebner;

import dev.locus.api.BadInputException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Polynomial;
import dev.locus.api.math.Rational;
import dev.locus.api.roots.GroebnerBasis;
import dev.locus.api.roots.GroebnerProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.spi.TermOrder;
import dev.locus.exact.internal.groebner.Buchberger;
import dev.locus.exact.internal.groebner.ModularIdeal;
import dev.locus.exact.internal.groebner.ModularPolynomial;
import dev.locus.exact.internal.groebner.PrimeFieldBasis;
import dev.locus.exact.internal.ring.Fields;
import dev.locus.exact.internal.ring.PolynomialRing;
import dev.locus.exact.internal.ring.PrimeField;
import dev.locus.recovery.internal.MethodNames;
import java.util.List;
import java.util.Optional;

/** The methods for reduced Gröbner bases. */
public enum GroebnerSolver implements Solver<GroebnerProblem, GroebnerBasis> {
  /**
   * {@link #BUCHBERGER} where that is quick over Q, since it proves its result; else {@link #F4}.
   */
  AUTO,
  /** F4 modulo the characteristic or, over Q, modulo random primes. */
  F4,
  /** Buchberger's algorithm in the field itself. */
  BUCHBERGER;

  /** About a tenth of a second's work. */
  private static final long EXACT_BUDGET = 100_000;

  @Override
  public GroebnerBasis solve(GroebnerProblem problem, Context context) {
    TermOrder order = problem.termOrder(context);
    if (this == AUTO && order.cones().size() > 1) {
      return context.solve(problem.withOrder(order.name()), "generalised");
    }
    order.requireOrdinary("the method '" + MethodNames.of(this) + "'");
    return problem.characteristic() == 0
        ? overRationals(problem, order, context)
        : overPrimeField(problem, order, context);
  }

  private GroebnerBasis overRationals(GroebnerProblem problem, TermOrder order, Context context) {
    PolynomialRing<Rational> ring =
        new PolynomialRing<>(Fields.RATIONALS, problem.variables(), order);
    List<Polynomial<Rational>> generators = generators(problem, ring);
    Optional<List<Polynomial<Rational>>> exact =
        switch (this) {
          case AUTO ->
              Buchberger.basisWithin(
                  EXACT_BUDGET,
                  c -> c.numerator().bitLength() + c.denominator().bitLength(),
                  ring,
                  generators);
          case BUCHBERGER -> Optional.of(Buchberger.basis(ring, generators, context));
          case F4 -> Optional.empty();
        };
    if (exact.isPresent()) {
      return BUCHBERGER.result(problem, order, exact.get(), true);
    }
    ModularIdeal ideal =
        new ModularIdeal(
            generators.stream().map(g -> g.map(GaussianRational::of)).toList(), order, context);
    return F4.result(
        problem,
        order,
        ideal.basis(problem.variables()).stream().map(g -> g.map(GaussianRational::re)).toList(),
        false);
  }

  private GroebnerBasis overPrimeField(GroebnerProblem problem, TermOrder order, Context context) {
    long prime = problem.characteristic();
    PolynomialRing<Long> ring =
        new PolynomialRing<>(new PrimeField(prime), problem.variables(), order);
    List<Polynomial<Long>> generators = generators(problem, ring);
    List<Polynomial<Long>> basis =
        this == BUCHBERGER
            ? Buchberger.basis(ring, generators, context)
            : new PrimeFieldBasis(
                    generators.stream().map(g -> ModularPolynomial.of(g, Long::longValue)).toList(),
                    order,
                    prime,
                    context)
                .basis().stream()
                    .map(
                        g ->
                            g.toPolynomial(
                                problem.variables(), place -> (long) g.coefficient(place)))
                    .toList();
    return (this == AUTO ? F4 : this)
        .result(
            problem,
            order,
            basis.stream()
                .map(g -> g.map(c -> Rational.of(2 * c > prime ? c - prime : c)))
                .toList(),
            true);
  }

  private static <C> List<Polynomial<C>> generators(
      GroebnerProblem problem, PolynomialRing<C> ring) {
    try {
      return problem.equations().stream()
          .map(equation -> ring.sum(equation.map(ring.field()::valueOf).terms().stream()))
          .filter(generator -> !generator.terms().isEmpty())
          .toList();
    } catch (ArithmeticException e) {
      throw new BadInputException(
          "the characteristic "
              + problem.characteristic()
              + " divides the denominator of a coefficient",
          e);
    }
  }

  private GroebnerBasis result(
      GroebnerProblem problem, TermOrder order, List<Polynomial<Rational>> basis, boolean proved) {
    return new GroebnerBasis(
        MethodNames.of(this),
        List.of(),
        problem.variables(),
        order.name(),
        problem.characteristic(),
        basis,
        proved);
  }
}
