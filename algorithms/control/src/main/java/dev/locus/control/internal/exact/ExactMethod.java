package dev.locus.control.internal.exact;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.spi.Context;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.exact.FieldEquation.Solution;
import dev.locus.control.internal.floating.Poles;
import dev.locus.control.internal.modular.Collisions;
import dev.locus.control.internal.modular.FractionEquation;
import dev.locus.control.internal.modular.FrobeniusSolver;
import dev.locus.control.internal.modular.MultiModular;
import dev.locus.control.internal.polynomials.Polynomials;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.ring.Field;
import dev.locus.exact.internal.ring.RationalFunctions.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The exact methods, each with the largest order that it takes. Whatever they return has been
 * substituted into the equation.
 */
public enum ExactMethod {
  RATIONAL(24, 16),
  INTEGER(40, 16),
  MODULAR(100, 0),
  FROBENIUS(MultiModular.MAX_ORDER, 0),
  KRONECKER(16, 40);

  private final int maxOrder;
  private final int maxParametricOrder;

  ExactMethod(int maxOrder, int maxParametricOrder) {
    this.maxOrder = maxOrder;
    this.maxParametricOrder = maxParametricOrder;
  }

  /** The name that {@code --method} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Refuses matrices that this method cannot take, and gives the warnings about how it reads the
   * others.
   */
  List<String> admit(List<MatrixValue> matrices) {
    boolean parametric = MatrixValue.commonKind(matrices) == MatrixValue.Kind.PARAMETRIC;
    int order =
        matrices.stream()
            .mapToInt(matrix -> Math.max(matrix.rows(), matrix.columns()))
            .max()
            .orElseThrow();
    int limit = parametric ? maxParametricOrder : maxOrder;
    if (limit == 0) {
      throw new BadInputException(
          "the method " + this + " needs numbers; kronecker, integer and rational take parameters");
    } else if (order > limit) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "a matrix of order "
              + order
              + " is past the limit of "
              + limit
              + " for the exact method "
              + this
              + (parametric
                  ? " with parameters"
                  : order <= FROBENIUS.maxOrder
                      ? "; --method frobenius takes it"
                      : "; --method schur works in floating point"));
    }
    List<String> warnings = new ArrayList<>();
    if (matrices.stream()
        .filter(matrix -> matrix.kind() == MatrixValue.Kind.FLOATING)
        .map(MatrixValue::toMatrix)
        .flatMapToDouble(
            matrix ->
                DoubleStream.concat(
                    Arrays.stream(matrix.realEntries()), Arrays.stream(matrix.imaginaryEntries())))
        .anyMatch(entry -> entry != Math.rint(entry))) {
      warnings.add(
          "each floating-point entry was taken for the decimal that it prints as, so 0.1 is exactly"
              + " 1/10");
    }
    if (parametric && !matrices.stream().allMatch(MatrixValue::isReal)) {
      warnings.add(
          "the parameters are taken to be real, and i or I to be the imaginary unit unless it is"
              + " listed under 'parameters'");
    }
    return warnings;
  }

  FractionMatrix solveNumbers(FieldEquation<GaussianRational> given, Context context) {
    FractionEquation equation =
        new FractionEquation(
            FractionMatrix.of(given.a()),
            FractionMatrix.of(given.b()),
            FractionMatrix.of(given.c()),
            given.time(),
            given.lyapunov());
    if (this == MODULAR || this == FROBENIUS) {
      return MultiModular.solve(
          equation, this == MODULAR ? Djaferis.modular(context) : new FrobeniusSolver(), context);
    }
    Optional<FractionMatrix> x =
        overField(given, context).map(solution -> FractionMatrix.of(solution.x()));
    if (x.isEmpty()) {
      Collisions.requireNone(equation, context);
    }
    return x.filter(found -> equation.isSolvedBy(found, context)).orElseThrow(this::failedCheck);
  }

  Solution<Element> solveParametric(FieldEquation<Element> equation, Context context) {
    Solution<Element> solution =
        overField(equation, context).orElseThrow(() -> alwaysSingular(equation, context));
    if (!equation.isSolvedBy(solution.x())) {
      throw failedCheck();
    }
    return solution;
  }

  private <T> Optional<Solution<T>> overField(FieldEquation<T> equation, Context context) {
    return this == RATIONAL
        ? Djaferis.rational(equation, context)
        : this == INTEGER
            ? Djaferis.integer(equation, context)
            : Kronecker.solve(equation, context);
  }

  private IllegalStateException failedCheck() {
    return new IllegalStateException("the X of the method " + this + " fails the exact check");
  }

  private static NoAnswerException alwaysSingular(
      FieldEquation<Element> equation, Context context) {
    Field<Element> field = equation.field();
    Polynomials<Element> polynomials = new Polynomials<>(field, context);
    List<Element> common =
        polynomials.gcd(
            polynomials.characteristic(equation.a()),
            polynomials.reflect(
                polynomials.characteristic(equation.b()), equation.time(), field.one()));
    String roots =
        common.size() == 2
            ? "the eigenvalue " + field.negate(common.get(0)) + " of A"
            : "each eigenvalue λ of A with "
                + new Polynomial<>(
                    List.of("λ"),
                    IntStream.iterate(common.size() - 1, k -> k >= 0, k -> k - 1)
                        .filter(k -> !field.isZero(common.get(k)))
                        .mapToObj(k -> new Polynomial.Term<>(Monomial.of(k), common.get(k)))
                        .toList())
                + " = 0";
    String partner =
        equation.lyapunov()
            ? " has its mirror image in "
                + Poles.boundary(equation.time())
                + " among the eigenvalues"
            : " and an eigenvalue of B "
                + (equation.time() == Time.CONTINUOUS ? "sum to 0" : "have the product -1");
    return new NoAnswerException(
        NoAnswerException.Reason.NO_SOLUTION,
        "the equation is singular for all values of the parameters: " + roots + partner);
  }
}
