package dev.locus.reduction.internal;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.reduction.internal.model.Balancing;
import dev.locus.reduction.internal.model.StateSpace;
import dev.locus.reduction.internal.model.Target;
import dev.locus.reduction.internal.model.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The model to be reduced, checked and made minimal: exactly if it has one input, one output and
 * few states, and otherwise by balancing. Its floating-point forms are found when first needed.
 */
final class Subject {
  /** The most states whose matrices are turned into an exact transfer function. */
  static final int MAX_EXACT_STATES = 32;

  /** A transfer function needs no conversion, and its companion form is of no use in doubles. */
  private static final int MAX_EXACT_DEGREE = 100;

  /** The most bits in all coefficients of an exact denominator. */
  private static final int MAX_EXACT_BITS = 400_000;

  private static final double GAP = 1e-7;

  private final LinearSystem system;
  private final Context context;
  private final Optional<Transfer> exact;
  private @Nullable Balancing balancing;
  private @Nullable Target target;
  private @Nullable Target whole;

  Subject(LinearSystem system, Context context) {
    this.system = system;
    this.context = context;
    if (system.kind() == MatrixValue.Kind.PARAMETRIC) {
      throw new BadInputException(
          "only a model of numbers can be reduced, but this one has the parameters "
              + system.matrices().stream()
                  .flatMap(m -> m.parameters().stream())
                  .distinct()
                  .collect(Collectors.joining(", ")));
    } else if (!system.matrices().stream().allMatch(MatrixValue::isReal)) {
      throw new BadInputException(
          "only a real model can be reduced, but this one has complex entries");
    }
    exact =
        hasOneChannel()
                && system.states()
                    <= (system.transferFunction().isPresent() ? MAX_EXACT_DEGREE : MAX_EXACT_STATES)
            ? exactForm()
            : Optional.empty();
  }

  private Subject(Subject given) {
    system = given.system;
    context = given.context;
    exact = Optional.empty();
    balancing = given.balancing();
  }

  /** The same model, made minimal by balancing even if it is known exactly. */
  Subject rounded() {
    return new Subject(this);
  }

  LinearSystem system() {
    return system;
  }

  boolean hasOneChannel() {
    return system.inputs() == 1 && system.outputs() == 1;
  }

  /** The exact minimal transfer function, in continuous time. */
  Optional<Transfer> exact() {
    return exact;
  }

  int minimalOrder() {
    return exact.map(Transfer::order).orElseGet(() -> balancing().model().order());
  }

  /** The Hankel singular values; none where an exact model is too stiff for Gramians in doubles. */
  List<Double> hankelValues() {
    try {
      return balancing().hankelValues();
    } catch (NoAnswerException beyondDoubles) {
      context.checkpoint();
      return List.of();
    }
  }

  /**
   * The order of the balanced realisation, if the states that it lost are negligible beside its
   * last.
   */
  OptionalInt clearOrder() {
    List<Double> sigma = hankelValues();
    int kept = sigma.isEmpty() ? 0 : balancing().model().order();
    return kept > 0 && (kept == sigma.size() || sigma.get(kept) <= GAP * sigma.get(kept - 1))
        ? OptionalInt.of(kept)
        : OptionalInt.empty();
  }

  Balancing balancing() {
    if (balancing == null) {
      balancing = exact.map(this::balance).orElseGet(() -> Balancing.of(system, context));
    }
    return balancing;
  }

  /** The balanced realisation, in continuous time. */
  Target target() {
    if (target == null) {
      target = new Target(inContinuousTime(balancing().model()), context);
    }
    return target;
  }

  /** The H2 norm in continuous time. */
  double norm() {
    return exact.map(Transfer::norm).orElseGet(() -> target().normWith(target().model().b()));
  }

  /**
   * The error that rounding alone can cause in floating point: it grows with the model's stiffness.
   */
  double roundingLevel() {
    List<Complex> poles = target().solver().eigenvalues();
    double fastest = poles.stream().mapToDouble(Complex::abs).max().orElseThrow();
    double leastDamped = poles.stream().mapToDouble(pole -> -pole.re()).min().orElseThrow();
    return norm() * Math.min(1e-7, Math.max(1e-12, 0x1p-50 * fastest / leastDamped));
  }

  /** A minimal realisation, in continuous time. */
  StateSpace minimal() {
    return exact.map(Transfer::realise).orElseGet(() -> target().model());
  }

  /**
   * The error of a model in continuous time, given that against the {@link #target}: exact where
   * that is cheap, and against all states where it is so small that those lost in balancing count.
   */
  double error(StateSpace model, double againstTarget) {
    double error = againstTarget;
    if (exact.isPresent() && model.order() <= MAX_EXACT_STATES) {
      error = exact.get().distance(Transfer.of(model.toSystem(), context::checkpoint));
    } else if (againstTarget < 1e-6 * norm() && target().model().order() < system.states()) {
      error = whole().distance(model);
    }
    return Double.isFinite(error) ? error : againstTarget;
  }

  StateSpace inContinuousTime(StateSpace model) {
    return model.toContinuous(system.time(), context.linearAlgebra(model.order()));
  }

  StateSpace inOwnTime(StateSpace model) {
    if (!model.isFinite()) {
      throw Balancing.outOfRange();
    }
    return model.fromContinuous(system.time(), context.linearAlgebra(model.order()));
  }

  private Balancing balance(Transfer stable) {
    try {
      return Balancing.of(inOwnTime(stable.realise()).toSystem().withTime(system.time()), context);
    } catch (BadInputException looksUnstable) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NOT_CONVERGED,
          "the model is stable, but too stiff or too lightly damped for balancing in double"
              + " precision; the global method reduces it to order 1 or "
              + (stable.order() - 1));
    }
  }

  /** The model with all its states. */
  private Target whole() {
    if (whole == null) {
      whole =
          new Target(
              exact.map(Transfer::realise).orElseGet(() -> inContinuousTime(standardForm())),
              context);
    }
    return whole;
  }

  private StateSpace standardForm() {
    UnaryOperator<Matrix> standard =
        right ->
            system
                .e()
                .map(
                    e ->
                        context
                            .linearAlgebra(system.states())
                            .solve(e.toMatrix().realPart(), right))
                .orElse(right);
    return new StateSpace(
            standard.apply(system.a().toMatrix().realPart()),
            standard.apply(system.b().toMatrix().realPart()),
            system.c().toMatrix().realPart())
        .equilibrated();
  }

  private Optional<Transfer> exactForm() {
    int n = system.states();
    long entryBits =
        system.matrices().stream()
            .flatMapToInt(
                m ->
                    IntStream.range(0, m.rows() * m.columns())
                        .mapToObj(k -> m.exact(k / m.columns(), k % m.columns()).re())
                        .mapToInt(x -> x.numerator().bitLength() + x.denominator().bitLength()))
            .max()
            .orElse(0);
    if (entryBits * n * (system.transferFunction().isPresent() ? 1 : n) > MAX_EXACT_BITS) {
      return Optional.empty();
    }
    Transfer given = Transfer.of(system, context::checkpoint).toContinuous(system.time());
    if (given.order() < n || given.routh().isEmpty()) {
      // Balancing refuses the model, and names its poles, unless rounding makes it look stable.
      Balancing.of(system, context);
      throw new BadInputException(
          "cannot reduce this model: it is not stable, though its poles are within rounding of"
              + " being so");
    } else if (given.e().degree() < 0) {
      throw Balancing.constant();
    }
    return (long) given.d().height() * n > MAX_EXACT_BITS
        ? Optional.empty()
        : Optional.of(given.minimal(context::checkpoint));
  }
}
