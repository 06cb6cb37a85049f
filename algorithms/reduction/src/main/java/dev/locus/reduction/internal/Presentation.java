package dev.locus.reduction.internal;

import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.spi.Context;
import dev.locus.api.systems.LinearSystem;
import dev.locus.reduction.internal.ball.Ball;
import dev.locus.reduction.internal.ball.BallPolynomial;
import dev.locus.reduction.internal.model.Balancing;
import dev.locus.reduction.internal.model.StateSpace;
import dev.locus.reduction.internal.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns an outcome back into the original's time, with its feedthrough, and adds facts about the
 * original.
 */
record Presentation(Subject subject, Context context) {
  /** Beyond this order, coefficients in doubles no longer describe a model. */
  private static final int MAX_POLYNOMIAL_ORDER = 64;

  /** About the relative change in a model when its coefficients are rounded. */
  private static final double ROUNDING = 1e-14;

  Reduction of(Outcome outcome, boolean withResponse) {
    List<String> warnings = new ArrayList<>(outcome.warnings());
    if (subject.exact().isEmpty()) {
      warnings.addAll(subject.balancing().warnings());
    }
    Reduction.CriticalPoint best = point(outcome.best());
    int order = best.model().states();
    double norm = scaled(subject.norm());
    if (norm < Double.MIN_NORMAL) {
      throw Balancing.outOfRange();
    }
    double noise =
        outcome.best().transfer().isPresent() ? ROUNDING * norm : scaled(subject.roundingLevel());
    if (best.h2Error() > 0 && best.h2Error() < noise) {
      warnings.add(
          "The error is below what rounding to doubles can do to this model, which is about "
              + Numerals.rounded(noise, 1)
              + ".");
    }
    List<List<Double>> polynomials =
        subject.hasOneChannel() && order <= MAX_POLYNOMIAL_ORDER
            ? polynomials(outcome.best(), best.model())
            : List.of();
    if (polynomials.isEmpty() && subject.hasOneChannel()) {
      warnings.add("num and den are left out: doubles cannot hold them at this order and scale.");
    }
    StateSpace minimal = subject.minimal();
    Reduction.Search count = outcome.count();
    return new Reduction(
        outcome.method().toString(),
        best.model(),
        polynomials.isEmpty() ? List.of() : polynomials.get(0),
        polynomials.isEmpty() ? List.of() : polynomials.get(1),
        best.poles(),
        best.h2Error(),
        outcome.optimality(),
        new Reduction.Search(
            outcome.criticalPoints().stream().map(this::point).toList(),
            count.solutionsFound(),
            count.solutionsExpected(),
            count.bits()),
        outcome.method() == Method.BALANCED
            ? OptionalDouble.of(subject.balancing().errorBound(order))
            : OptionalDouble.empty(),
        new Reduction.Original(
            subject.system().states(),
            subject.minimalOrder(),
            norm,
            poles(subject.inOwnTime(minimal)),
            subject.hankelValues()),
        withResponse
            ? FrequencyResponse.of(
                minimal,
                outcome.best().realisation(),
                feedthrough(),
                subject.system().time(),
                context)
            : List.of(),
        context.linearAlgebra(subject.system().states()).name(),
        warnings);
  }

  private Reduction.CriticalPoint point(Outcome.Model model) {
    context.checkpoint();
    StateSpace own = subject.inOwnTime(model.realisation());
    return new Reduction.CriticalPoint(
        LinearSystem.of(own.a(), own.b(), own.c(), feedthrough()).withTime(subject.system().time()),
        poles(own),
        scaled(model.error()));
  }

  /**
   * Numerator and monic denominator in descending powers; nothing if they leave the range of
   * doubles.
   */
  private List<List<Double>> polynomials(Outcome.Model model, LinearSystem realisation) {
    Transfer transfer =
        model
            .transfer()
            .map(exact -> exact.fromContinuous(subject.system().time()))
            .orElseGet(() -> Transfer.of(realisation, context::checkpoint));
    Rational direct = subject.system().d().exact(0, 0).re();
    BallPolynomial denominator = transfer.denominator();
    BallPolynomial numerator =
        transfer.numerator().plus(denominator.times(Ball.of(direct, Ball.MAX_BITS)));
    List<Ball> all =
        Stream.concat(numerator.coefficients().stream(), denominator.coefficients().stream())
            .toList();
    return all.stream().anyMatch(c -> !c.mayBeZero() && Math.abs(c.log2()) > 1020)
        ? List.of()
        : List.of(
            descending(numerator, transfer.order() - (direct.isZero() ? 1 : 0)),
            descending(denominator, transfer.order()));
  }

  private static List<Double> descending(BallPolynomial polynomial, int degree) {
    return IntStream.rangeClosed(0, degree)
        .mapToObj(k -> polynomial.get(degree - k).toComplex().re())
        .toList();
  }

  private List<Complex> poles(StateSpace model) {
    return model.poles(context.linearAlgebra(model.order()));
  }

  private Matrix feedthrough() {
    return Shapes.floating("D", subject.system().d()).realPart();
  }

  private double scaled(double norm) {
    return StateSpace.normFactor(subject.system().time()) * norm;
  }
}
