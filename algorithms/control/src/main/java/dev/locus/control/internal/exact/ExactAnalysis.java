package dev.locus.control.internal.exact;

import dev.locus.api.control.Analysis;
import dev.locus.api.control.AnalysisProblem;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.RationalFunction;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.floating.Poles;
import dev.locus.control.internal.floating.SchurAnalysis;
import dev.locus.control.internal.modular.FractionEquation;
import dev.locus.control.internal.modular.MultiModular;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.RationalFunctions;
import dev.locus.exact.internal.ring.RationalFunctions.Element;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An exact verdict on stability, exact Gramians and the exact squared H2 norm. Poles and Hankel
 * singular values are algebraic, and come from floating point.
 */
public final class ExactAnalysis implements Solver<AnalysisProblem, Analysis> {
  private static final String METHOD = "exact";

  /** The system (E⁻¹A, E⁻¹B, C, D). One without inputs or outputs gets one that is zero. */
  private record Standard<T>(
      FieldMatrix<T> a, FieldMatrix<T> b, FieldMatrix<T> c, FieldMatrix<T> d) {
    static <T> Standard<T> of(LinearSystem system, Scalars<T> scalars, Context context) {
      Function<MatrixValue, FieldMatrix<T>> read =
          m ->
              scalars.read(
                  m.rows() * m.columns() > 0
                      ? m
                      : MatrixValue.zero(Math.max(1, m.rows()), Math.max(1, m.columns())));
      FieldMatrix<T> inverse =
          system
              .e()
              .map(e -> scalars.inverse("E", scalars.read(e), context))
              .orElseGet(() -> FieldMatrix.identity(scalars.field(), system.states()));
      return new Standard<>(
          inverse.times(read.apply(system.a())),
          inverse.times(read.apply(system.b())),
          read.apply(system.c()),
          read.apply(system.d()));
    }
  }

  @Override
  public Analysis solve(AnalysisProblem problem, Context context) {
    LinearSystem system = problem.system();
    return system.kind() == MatrixValue.Kind.PARAMETRIC
        ? withParameters(system, context)
        : withNumbers(system, context);
  }

  private static Analysis withNumbers(LinearSystem system, Context context) {
    List<String> warnings = ExactMethod.FROBENIUS.admit(system.matrices());
    Time time = system.time();
    Standard<GaussianRational> standard = Standard.of(system, Numbers.EXACT, context);
    FractionMatrix a = FractionMatrix.of(standard.a());
    Stability stability = Stability.of(a, time, context);
    Optional<MatrixValue> certificate =
        stability.certificate().map(p -> ExactEquations.value(p, context));
    Analysis rounded =
        new SchurAnalysis()
            .solve(
                new AnalysisProblem(
                    LinearSystem.of(
                            Numbers.EXACT.write(standard.a()),
                            system.inputs() == 0 ? system.b() : Numbers.EXACT.write(standard.b()),
                            system.c(),
                            system.d())
                        .withTime(time)),
                context);
    OptionalDouble infinite = OptionalDouble.of(Double.POSITIVE_INFINITY);
    if (!stability.stable()) {
      warnings.add(SchurAnalysis.noGramians(Poles.leastStable(rounded.poles(), time)));
      return new Analysis(
          METHOD,
          Optional.of(false),
          rounded.poles(),
          infinite,
          rounded.l2Norm(),
          List.of(),
          Optional.empty(),
          Optional.of(
              new Analysis.Proof(stability.reason(), certificate, List.of(), Optional.empty())),
          0,
          rounded.backend(),
          warnings);
    }
    FractionMatrix b = FractionMatrix.of(standard.b());
    FractionMatrix c = FractionMatrix.of(standard.c());
    FractionMatrix d = FractionMatrix.of(standard.d());
    FractionMatrix p =
        MultiModular.solve(
            FractionEquation.lyapunov(a, b.times(b.adjoint(), context), time), context);
    FractionMatrix q =
        MultiModular.solve(
            FractionEquation.lyapunov(a.adjoint(), c.adjoint().times(c, context), time), context);
    FractionMatrix output = c.times(p, context).times(c.adjoint(), context);
    GaussianRational squared =
        (time == Time.DISCRETE ? output.plus(d.times(d.adjoint(), context)) : output)
            .trace()
            .lowestTerms(context)
            .get(0, 0);
    boolean direct = time == Time.CONTINUOUS && !d.isZero();
    if (direct) {
      warnings.add(
          SchurAnalysis.DIRECT_TERM + "; the exact square is that of the system without D");
    }
    Analysis.Gramians gramians =
        new Analysis.Gramians(ExactEquations.value(p, context), ExactEquations.value(q, context));
    boolean reliable =
        rounded.stable().orElseThrow()
            && rounded.warnings().stream().allMatch(SchurAnalysis.DIRECT_TERM::equals);
    if (!reliable) {
      warnings.add(
          "the poles come from floating point, in which this system is ill-conditioned; the verdict"
              + " and the Gramians are exact");
    }
    return new Analysis(
        METHOD,
        Optional.of(true),
        rounded.poles(),
        direct
            ? infinite
            : OptionalDouble.of(
                squared
                    .re()
                    .toBigDecimal(MathContext.DECIMAL128)
                    .sqrt(MathContext.DECIMAL128)
                    .doubleValue()),
        OptionalDouble.empty(),
        reliable ? rounded.hankelSingularValues() : SchurAnalysis.hankelValues(gramians, context),
        Optional.of(gramians),
        Optional.of(
            new Analysis.Proof(
                stability.reason(),
                certificate,
                List.of(),
                Optional.of(RationalFunction.of(squared)))),
        0,
        rounded.backend(),
        warnings);
  }

  private static Analysis withParameters(LinearSystem system, Context context) {
    List<String> warnings = ExactMethod.KRONECKER.admit(system.matrices());
    Time time = system.time();
    Parameters parameters = new Parameters(system.matrices());
    RationalFunctions field = parameters.field();
    Standard<Element> standard = Standard.of(system, parameters, context);
    List<RationalFunction> column =
        Routh.column(standard.a(), time, parameters, context).stream()
            .map(Element::toFunction)
            .distinct()
            .toList();
    if (column.stream()
        .flatMap(entry -> entry.constant().stream())
        .anyMatch(value -> value.re().signum() <= 0)) {
      return new Analysis(
          METHOD,
          Optional.of(false),
          List.of(),
          OptionalDouble.of(Double.POSITIVE_INFINITY),
          OptionalDouble.empty(),
          List.of(),
          Optional.empty(),
          Optional.of(
              new Analysis.Proof(
                  "Routh's array has a constant in its first column that is not positive",
                  Optional.empty(),
                  List.of(),
                  Optional.empty())),
          0,
          Optional.empty(),
          warnings);
    }
    List<RationalFunction> conditions =
        column.stream().filter(entry -> entry.constant().isEmpty()).toList();
    BinaryOperator<FieldMatrix<Element>> gramian =
        (a, b) ->
            ExactMethod.KRONECKER
                .solveParametric(
                    FieldEquation.lyapunov(parameters, a, b.times(parameters.adjoint(b)), time),
                    context)
                .x();
    FieldMatrix<Element> p = gramian.apply(standard.a(), standard.b());
    FieldMatrix<Element> q =
        gramian.apply(parameters.adjoint(standard.a()), parameters.adjoint(standard.c()));
    FieldMatrix<Element> response = standard.c().times(p).times(parameters.adjoint(standard.c()));
    FieldMatrix<Element> output =
        time == Time.DISCRETE
            ? response.plus(standard.d().times(parameters.adjoint(standard.d())))
            : response;
    if (time == Time.CONTINUOUS && !standard.d().isZero()) {
      warnings.add(
          SchurAnalysis.DIRECT_TERM + "; the exact square is that of the system without D");
    }
    Element squared =
        IntStream.range(0, output.rows())
            .mapToObj(k -> output.get(k, k))
            .reduce(field.zero(), field::add);
    return new Analysis(
        METHOD,
        conditions.isEmpty() ? Optional.of(true) : Optional.empty(),
        List.of(),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        List.of(),
        Optional.of(new Analysis.Gramians(parameters.write(p), parameters.write(q))),
        Optional.of(
            new Analysis.Proof(
                "it is stable where the first column of Routh's array is positive",
                Optional.empty(),
                conditions,
                Optional.of(squared.toFunction()))),
        0,
        Optional.empty(),
        warnings);
  }
}
