package dev.locus.control.internal.exact;

import dev.locus.api.control.LyapunovProblem;
import dev.locus.api.control.MatrixSolution;
import dev.locus.api.control.SylvesterProblem;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.systems.MatrixValue;
import dev.locus.control.internal.floating.SchurLyapunov;
import dev.locus.exact.internal.integer.FractionMatrix;
import dev.locus.exact.internal.linear.FieldMatrix;
import dev.locus.exact.internal.ring.RationalFunctions.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Answers Lyapunov and Sylvester problems by an exact method.
 *
 * @param method the one that solves the equation once it is in standard form
 */
public record ExactEquations(ExactMethod method) {
  /**
   * A problem in standard form.
   *
   * @param state the column Ec of the cost, if one is asked for
   * @param given all matrices that must be defined, the inverse of E among them
   */
  private record Posed<T>(
      FieldEquation<T> equation, Optional<FieldMatrix<T>> state, List<FieldMatrix<T>> given) {}

  public Solver<LyapunovProblem, MatrixSolution> lyapunov() {
    return (problem, context) ->
        solve(
            problem.equation(),
            problem.matrices(),
            () -> pose(problem, Numbers.EXACT, context),
            parameters -> pose(problem, parameters, context),
            context);
  }

  public Solver<SylvesterProblem, MatrixSolution> sylvester() {
    return (problem, context) ->
        solve(
            problem.equation(),
            problem.matrices(),
            () -> pose(problem, Numbers.EXACT),
            parameters -> pose(problem, parameters),
            context);
  }

  private MatrixSolution solve(
      String text,
      List<MatrixValue> matrices,
      Supplier<Posed<GaussianRational>> withNumbers,
      Function<Parameters, Posed<Element>> withParameters,
      Context context) {
    List<String> warnings = method.admit(matrices);
    if (MatrixValue.commonKind(matrices) == MatrixValue.Kind.PARAMETRIC) {
      Parameters parameters = new Parameters(matrices);
      Posed<Element> posed = withParameters.apply(parameters);
      FieldEquation.Solution<Element> solution = method.solveParametric(posed.equation(), context);
      Optional<MatrixValue> cost =
          posed
              .state()
              .map(c -> parameters.write(parameters.adjoint(c).times(solution.x()).times(c)));
      return new MatrixSolution(
          method.toString(),
          text,
          parameters.write(solution.x()),
          0,
          OptionalDouble.empty(),
          parameters.conditions(solution.determinant(), posed.given()),
          cost,
          Optional.empty(),
          warnings);
    }
    Posed<GaussianRational> posed = withNumbers.get();
    FractionMatrix x = method.solveNumbers(posed.equation(), context);
    Optional<MatrixValue> cost =
        posed
            .state()
            .map(FractionMatrix::of)
            .map(c -> value(c.adjoint().times(x, context).times(c, context), context));
    if (cost.isPresent()
        && !Stability.of(FractionMatrix.of(posed.equation().a()), posed.equation().time(), context)
            .stable()) {
      warnings.add(SchurLyapunov.UNSTABLE_COST);
    }
    return new MatrixSolution(
        method.toString(),
        text,
        value(x, context),
        0,
        OptionalDouble.empty(),
        List.of(),
        cost,
        Optional.empty(),
        warnings);
  }

  /** The matrix in lowest terms, for a result. */
  static MatrixValue value(FractionMatrix matrix, Context context) {
    return Numbers.EXACT.write(matrix.lowestTerms(context));
  }

  private static <T> Posed<T> pose(SylvesterProblem problem, Scalars<T> scalars) {
    List<FieldMatrix<T>> abc = problem.matrices().stream().map(scalars::read).toList();
    return new Posed<>(
        new FieldEquation<>(scalars, abc.get(0), abc.get(1), abc.get(2), problem.time(), false),
        Optional.empty(),
        abc);
  }

  private static <T> Posed<T> pose(LyapunovProblem problem, Scalars<T> scalars, Context context) {
    UnaryOperator<FieldMatrix<T>> oriented =
        matrix -> problem.transposed() ? scalars.adjoint(matrix) : matrix;
    List<FieldMatrix<T>> given =
        new ArrayList<>(problem.matrices().stream().map(scalars::read).toList());
    FieldMatrix<T> a = oriented.apply(given.get(0));
    FieldMatrix<T> q = given.get(1);
    Optional<FieldMatrix<T>> state = problem.initialState().map(scalars::read);
    if (problem.e().isPresent()) {
      FieldMatrix<T> e = scalars.read(problem.e().get());
      FieldMatrix<T> inverse = scalars.inverse("E", oriented.apply(e), context);
      given.add(inverse);
      a = inverse.times(a);
      q = inverse.times(q).times(scalars.adjoint(inverse));
      state = state.map(e::times);
    }
    return new Posed<>(FieldEquation.lyapunov(scalars, a, q, problem.time()), state, given);
  }
}
