package dev.locus.control.internal.exact;

import dev.locus.api.NoAnswerException;
import dev.locus.api.control.RiccatiProblem;
import dev.locus.api.control.RiccatiSolution;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.exact.Regulator.Iterate;
import dev.locus.control.internal.floating.Numerics;
import dev.locus.control.internal.floating.Obstacles;
import dev.locus.control.internal.floating.Poles;
import dev.locus.control.internal.floating.SchurRiccati;
import dev.locus.exact.internal.integer.FractionMatrix;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Kleinman's iteration (Djaferis, Section 1.2) to any number of digits. Each step solves a Lyapunov
 * equation exactly, for the correction to X; its matrices are first rounded to the bits that the
 * step can gain. It ends when an {@link ErrorBound} proves the digits.
 */
public final class Kleinman implements Solver<RiccatiProblem, RiccatiSolution> {
  private static final int DEFAULT_DIGITS = 30;
  private static final int MAX_ORDER = 100;
  private static final int MAX_STEPS = 300;

  /** The bits kept beyond those that should do, in successive attempts. */
  private static final List<Integer> GUARDS = List.of(24, 128, 768);

  private record Converged(Iterate iterate, ErrorBound bound, int steps) {}

  @Override
  public RiccatiSolution solve(RiccatiProblem problem, Context context) {
    int n = problem.a().rows();
    if (n > MAX_ORDER) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "a matrix of order "
              + n
              + " is past the limit of "
              + MAX_ORDER
              + " for the method kleinman; without --digits, it is solved in floating point");
    }
    SchurRiccati.requireNumbers(problem);
    List<String> warnings =
        ExactMethod.FROBENIUS.admit(
            Stream.of(
                    Stream.of(problem.a(), problem.b(), problem.q(), problem.r()),
                    problem.s().stream(),
                    problem.e().stream())
                .flatMap(all -> all)
                .toList());
    int digits = problem.digits().orElse(DEFAULT_DIGITS);
    Regulator equation = Regulator.of(problem, context);
    Converged end = converge(problem, equation, (int) Math.ceil((digits + 2) / Math.log10(2)));

    DecimalRounding rounding = new DecimalRounding(digits, context);
    DecimalRounding.Rounded x = rounding.round(end.iterate().x(), end.bound().radius());
    FractionMatrix gain =
        problem
            .e()
            .map(
                e -> equation.times(end.iterate().gain(), FractionMatrix.of(Numbers.EXACT.read(e))))
            .orElse(end.iterate().gain());
    int gainNoise =
        Math.max(gain.normExponent() - end.iterate().x().normExponent(), 0) + end.bound().radius();
    Numerics numerics = new Numerics(context, n);
    Iterate printed =
        equation.at(FractionMatrix.of(Numbers.EXACT.read(x.value()))).orElse(end.iterate());
    return new RiccatiSolution(
        "kleinman",
        problem.equation(),
        x.value(),
        rounding.round(gain, gainNoise).value(),
        Poles.of(end.iterate().closedLoop().toMatrix(), problem.time(), numerics),
        true,
        relativeResidual(printed),
        OptionalDouble.empty(),
        Optional.of(new RiccatiSolution.Accuracy(digits, x.errorBound(), end.steps())),
        numerics.backend().name(),
        warnings);
  }

  /** Starts from the floating-point solution and, if that fails, from an exact stabilising gain. */
  private static Converged converge(RiccatiProblem problem, Regulator equation, int bits) {
    NoAnswerException failure =
        new NoAnswerException(
            NoAnswerException.Reason.NOT_CONVERGED,
            "Kleinman's iteration reached no solution that could be proved stabilising");
    try {
      RiccatiSolution rounded = SchurRiccati.approximate(problem, equation.context());
      Optional<Converged> end = Optional.empty();
      if (rounded.stabilising()) {
        FractionMatrix start = FractionMatrix.of(Numbers.EXACT.read(rounded.x()));
        end = attempt(equation, guard -> Optional.of(start), bits);
      } else {
        failure =
            Obstacles.none(
                "a closed-loop pole stays on "
                    + Poles.boundary(problem.time())
                    + ", to working precision; without --digits, the solution that leaves it there"
                    + " is given");
      }
      if (end.isPresent()) {
        return end.get();
      }
    } catch (NoAnswerException e) {
      if (e.reason() == NoAnswerException.Reason.TIMEOUT
          || e.reason() == NoAnswerException.Reason.LIMIT) {
        throw e;
      }
      failure = e.reason() == NoAnswerException.Reason.NO_SOLUTION ? e : failure;
    }
    if (equation.a().rows() <= StabilisingGain.MAX_ORDER) {
      FractionMatrix gain = StabilisingGain.of(equation);
      Optional<Converged> end = attempt(equation, guard -> equation.costOf(gain, 2 * guard), bits);
      if (end.isPresent()) {
        return end.get();
      }
    }
    throw failure;
  }

  /** Iterates with more and more guard bits, while it is rounding that may have lost stability. */
  private static Optional<Converged> attempt(
      Regulator equation, IntFunction<Optional<FractionMatrix>> start, int bits) {
    FractionMatrix identity = FractionMatrix.identity(equation.a().rows());
    int steps = 0;
    for (int guard : GUARDS) {
      Optional<Iterate> current = start.apply(guard).flatMap(equation::at);
      Optional<FractionMatrix> witness = Optional.empty();
      for (int condition = 0; current.isPresent() && steps < MAX_STEPS; steps++) {
        Iterate iterate = current.get();
        Optional<ErrorBound> found = witness.flatMap(h -> ErrorBound.of(equation, iterate, h));
        if (found.isEmpty()) {
          witness = equation.cost(iterate.closedLoop(), identity, condition + guard);
          found = witness.flatMap(h -> ErrorBound.of(equation, iterate, h));
        }
        if (found.isEmpty()) {
          break;
        }
        ErrorBound bound = found.get();
        int missing = bound.radius() - (smallestExponent(iterate, bound, bits) - bits);
        if (bound.proved() && (missing <= 0 || iterate.residual().isZero())) {
          return Optional.of(new Converged(iterate, bound, steps));
        }
        int correct = Math.max(0, iterate.x().normExponent() - bound.radius());
        equation
            .context()
            .settings()
            .progress()
            .report("correct bits", Math.min(correct, bits), bits);
        condition =
            Math.max(
                0,
                bound.h()
                    + iterate.closedLoop().normExponent()
                        * (equation.time() == Time.CONTINUOUS ? 1 : 2));
        int gained = Math.max(0, Math.min(correct, missing));
        current =
            equation
                .cost(iterate.closedLoop(), iterate.residual(), gained + condition + guard)
                .map(iterate.x()::plus)
                .flatMap(equation::at);
      }
    }
    return Optional.empty();
  }

  /**
   * The exponent of the smallest part of X that stands out from the error, but at most {@code bits}
   * below the largest.
   */
  private static int smallestExponent(Iterate iterate, ErrorBound bound, int bits) {
    FractionMatrix x = iterate.x();
    int n = x.rows();
    int[] exponents =
        IntStream.range(0, n * n)
            .boxed()
            .flatMap(k -> Stream.of(x.re(k / n, k % n), x.im(k / n, k % n)))
            .filter(part -> part.signum() != 0)
            .mapToInt(part -> part.bitLength() - x.denominator().bitLength() - 1)
            .filter(exponent -> exponent > bound.radius())
            .sorted()
            .toArray();
    return exponents.length == 0
        ? -bits
        : Math.max(exponents[0], exponents[exponents.length - 1] - bits);
  }

  private static double relativeResidual(Iterate iterate) {
    if (iterate.residual().isZero()) {
      return 0;
    }
    int top = iterate.terms().stream().mapToInt(FractionMatrix::normExponent).max().orElseThrow();
    int own = iterate.residual().normExponent();
    double scale =
        iterate.terms().stream().mapToDouble(term -> term.shifted(-top).toMatrix().norm()).sum();
    return Math.max(
        Double.MIN_VALUE,
        Math.scalb(iterate.residual().shifted(-own).toMatrix().norm() / scale, own - top));
  }
}
