package dev.locus.control.internal.floating;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.control.RiccatiProblem;
import dev.locus.api.control.RiccatiSolution;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.Solver;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import dev.locus.control.internal.floating.RiccatiEquation.Iterate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Riccati's equation by Laub's Schur method (1979), polished by Newton's. */
public final class SchurRiccati implements Solver<RiccatiProblem, RiccatiSolution> {
  private static final int MAX_NEWTON_STEPS = 30;
  private static final double ACCEPTED_RESIDUAL = 1e-6;

  /** Refuses parameters, and a Q or R that is not Hermitian up to rounding. */
  public static void requireNumbers(RiccatiProblem problem) {
    Shapes.floating("A", problem.a());
    Shapes.floating("B", problem.b());
    RiccatiEquation.hermitian("Q", problem.q());
    RiccatiEquation.hermitian("R", problem.r());
  }

  @Override
  public RiccatiSolution solve(RiccatiProblem problem, Context context) {
    if (problem.digits().isPresent()) {
      throw new BadInputException(
          "the method schur works in floating point; --digits needs the method kleinman");
    }
    return approximate(problem, context);
  }

  /** The solution in floating point, whatever digits the problem asks for. */
  public static RiccatiSolution approximate(RiccatiProblem problem, Context context) {
    Numerics numerics = new Numerics(context, 2 * problem.a().rows());
    List<String> warnings = new ArrayList<>();
    RiccatiEquation equation = RiccatiEquation.of(problem, numerics, warnings);
    RiccatiEquation standard = equation.standard();
    Time time = problem.time();
    context.settings().progress().report("Schur form", 0, 0);
    SchurForm hamiltonian =
        SchurForm.of(
            standard
                .hamiltonian(warnings)
                .orElseThrow(
                    () ->
                        Obstacles.uncontrollable(standard)
                            .orElse(Obstacles.none("R + B'XB is singular at every solution"))),
            numerics);
    context.settings().progress().report("Newton steps", 0, 0);
    Iterate found =
        fromSubspace(standard, hamiltonian)
            .flatMap(equation::at)
            .map(start -> polished(equation, start))
            .filter(end -> end.relativeResidual() <= ACCEPTED_RESIDUAL)
            .orElseThrow(() -> failure(standard, hamiltonian));

    SchurForm loop = SchurForm.of(found.closedLoop().adjoint(), numerics);
    List<Complex> poles = Poles.of(loop.adjoint(), time);
    boolean stabilising = isClearlyStable(equation, found, loop);
    OptionalDouble condition =
        stabilising
            ? OptionalDouble.of(BartelsStewart.lyapunov(loop, time, numerics).condition())
            : OptionalDouble.empty();
    if (!stabilising) {
      if (Math.abs(Poles.margin(poles.get(0), time)) > Obstacles.STRAY * loop.t().norm()
          || !touchesBoundary(hamiltonian)) {
        throw failure(standard, hamiltonian);
      }
      Optional<NoAnswerException> obstacle =
          Obstacles.uncontrollable(standard).or(() -> Obstacles.unweighted(standard, poles));
      if (obstacle.isPresent()) {
        throw obstacle.get();
      }
      warnings.add(
          "there is no strictly stabilising solution, to working precision: this one leaves the"
              + " closed-loop pole "
              + Poles.list(poles.subList(0, 1))
              + " on "
              + Poles.boundary(time)
              + ", and about half of its digits are right");
    }
    Numerics.judge(
        condition.orElse(0),
        found.relativeResidual(),
        "--digits gives a proved accuracy",
        warnings);

    return new RiccatiSolution(
        "schur",
        problem.equation(),
        MatrixValue.of(found.x()),
        MatrixValue.of(found.gain()),
        poles,
        stabilising,
        found.relativeResidual(),
        condition,
        Optional.empty(),
        numerics.backend().name(),
        warnings);
  }

  /** X = V₂V₁⁻¹ for a basis [V₁; V₂] of the stable invariant subspace. */
  private static Optional<Matrix> fromSubspace(RiccatiEquation equation, SchurForm hamiltonian) {
    int n = equation.a().rows();
    Matrix basis = hamiltonian.withFirst(n, Complex::re, equation.numerics().context()).basis();
    return equation
        .numerics()
        .solve(basis.block(0, 0, n, n).adjoint(), basis.block(n, 0, n, n).adjoint())
        .map(
            x ->
                Numerics.hermitianPart(equation.isReal() ? x.realPart() : x).times(equation.unit()))
        .filter(x -> x.maxAbs() < 1e150);
  }

  private static Iterate polished(RiccatiEquation equation, Iterate start) {
    Iterate best = start;
    Iterate current = start;
    for (int step = 0;
        step < MAX_NEWTON_STEPS && best.relativeResidual() > Numerics.EPSILON;
        step++) {
      Optional<Iterate> next =
          newtonStep(
              equation,
              current,
              SchurForm.of(current.closedLoop().adjoint(), equation.numerics()),
              current.residual());
      if (next.isEmpty()) {
        break;
      }
      current = next.get();
      boolean stalled = current.relativeResidual() > best.relativeResidual() / 2;
      best = current.relativeResidual() < best.relativeResidual() ? current : best;
      // Far from the solution a step may raise the residual; near it, that is rounding.
      if ((stalled && best.relativeResidual() < ACCEPTED_RESIDUAL)
          || best.relativeResidual() < 16 * Numerics.EPSILON) {
        break;
      }
    }
    return best;
  }

  /** The step that cancels a residual; empty unless the closed loop is stable. */
  private static Optional<Iterate> newtonStep(
      RiccatiEquation equation, Iterate from, SchurForm loop, Matrix residual) {
    if (margin(loop, equation.time()) <= loop.uncertainty()) {
      return Optional.empty();
    }
    return equation.at(
        from.x()
            .plus(
                Numerics.hermitianPart(
                    BartelsStewart.lyapunov(loop, equation.time(), equation.numerics())
                        .invert(equation.standardWeight(residual)))));
  }

  /**
   * Whether the closed loop keeps its margin through a step that adds rounding errors. On the
   * boundary, each step halves it.
   */
  private static boolean isClearlyStable(RiccatiEquation equation, Iterate found, SchurForm loop) {
    double margin = margin(loop, equation.time());
    return margin > Math.sqrt(Obstacles.STRAY) * loop.t().norm()
        || newtonStep(equation, found, loop, found.residual().plus(found.noise()))
            .filter(
                next ->
                    Math.abs(
                            margin(
                                    SchurForm.of(next.closedLoop(), equation.numerics()),
                                    equation.time())
                                - margin)
                        < margin / 8)
            .isPresent();
  }

  private static double margin(SchurForm loop, Time time) {
    return Poles.margin(Poles.of(loop, time).get(0), time);
  }

  private static boolean touchesBoundary(SchurForm hamiltonian) {
    double stray = Obstacles.STRAY * hamiltonian.t().norm();
    return hamiltonian.eigenvalues().stream().anyMatch(value -> Math.abs(value.re()) <= stray);
  }

  private static NoAnswerException failure(RiccatiEquation equation, SchurForm hamiltonian) {
    return Obstacles.uncontrollable(equation)
        .orElseGet(
            () ->
                touchesBoundary(hamiltonian)
                    ? Obstacles.none(
                        (equation.time() == Time.CONTINUOUS
                                ? "the Hamiltonian matrix"
                                : "the symplectic pencil")
                            + " has eigenvalues on "
                            + Poles.boundary(equation.time())
                            + ", to working precision")
                    : new NoAnswerException(
                        NoAnswerException.Reason.NOT_CONVERGED,
                        "floating point found no stabilising solution: there is none, or the"
                            + " equation is too ill-conditioned; --digits 20 tries exact"
                            + " arithmetic"));
  }
}
