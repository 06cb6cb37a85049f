package dev.locus.control.internal.floating;

import dev.locus.api.control.Analysis;
import dev.locus.api.control.AnalysisProblem;
import dev.locus.api.control.GramianFactors;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.spi.Solver;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Poles from the Schur form; the H2 norm and the Hankel singular values from factors of the
 * Gramians.
 */
public final class SchurAnalysis implements Solver<AnalysisProblem, Analysis> {
  /** The warning for a system in continuous time whose D is not zero. */
  public static final String DIRECT_TERM = "D is not zero, so the H2 norm is infinite";

  /** A multiple pole on the boundary may be computed this far from it, relative to the norm. */
  private static final double NEAR_BOUNDARY = 1e-4;

  @Override
  public Analysis solve(AnalysisProblem problem, Context context) {
    Numerics numerics = new Numerics(context, problem.system().states());
    StandardForm system = StandardForm.of(problem.system(), numerics);
    Time time = system.time();
    List<Complex> poles = Poles.of(system.schur(), time);
    Optional<String> backend = Optional.of(numerics.backend().name());
    boolean direct = time == Time.CONTINUOUS && system.d().maxAbs() > 0;
    List<Complex> unstable = system.unstablePoles();
    if (!unstable.isEmpty()) {
      List<String> warnings = new ArrayList<>(system.warnings());
      warnings.add(noGramians(unstable));
      double doubt = system.schur().uncertainty();
      if (doubt > 0 && Poles.margin(poles.get(0), time) >= -doubt) {
        warnings.add(
            "a pole is within rounding of "
                + Poles.boundary(time)
                + ", so the verdict is in doubt; --method exact decides it");
      }
      boolean bounded =
          !direct
              && poles.stream()
                  .allMatch(
                      pole ->
                          Math.abs(Poles.margin(pole, time))
                              > (doubt > 0 ? NEAR_BOUNDARY * system.schur().t().maxAbs() : 0));
      return new Analysis(
          "schur",
          Optional.of(false),
          poles,
          OptionalDouble.of(Double.POSITIVE_INFINITY),
          bounded
              ? OptionalDouble.of(l2Norm(system, unstable.size(), numerics))
              : OptionalDouble.empty(),
          List.of(),
          Optional.empty(),
          Optional.empty(),
          0,
          backend,
          warnings);
    }
    Gramians.Found found = Gramians.find(system, numerics);
    GramianFactors factors = found.factors();
    List<String> warnings = new ArrayList<>(factors.warnings());
    if (direct) {
      warnings.add(DIRECT_TERM);
    }
    double h2 =
        direct
            ? Double.POSITIVE_INFINITY
            : Math.hypot(
                numerics.times(system.c(), factors.controllability()).norm(), system.d().norm());
    return new Analysis(
        "schur",
        Optional.of(true),
        poles,
        OptionalDouble.of(h2),
        OptionalDouble.empty(),
        hankelValues(factors.controllability(), factors.observability(), numerics),
        Optional.of(
            new Analysis.Gramians(
                MatrixValue.of(found.controllability()), MatrixValue.of(found.observability()))),
        Optional.empty(),
        factors.residual(),
        backend,
        warnings);
  }

  /** The warning for an unstable system. */
  public static String noGramians(List<Complex> unstable) {
    return "the system is not stable, so it has no Gramians and no finite H2 norm: it has poles at "
        + Poles.list(unstable);
  }

  /**
   * The Hankel singular values from the Gramians themselves, which leaves the small ones half as
   * many digits.
   */
  public static List<Double> hankelValues(Analysis.Gramians gramians, Context context) {
    Numerics numerics = new Numerics(context, gramians.controllability().rows());
    Function<MatrixValue, Matrix> factor =
        gramian -> {
          LinearAlgebra.HermitianEigen eigen =
              numerics.backend().hermitianEigen(Numerics.finite(gramian.toMatrix()));
          return eigen.vectors().scaleColumns(k -> Math.sqrt(Math.max(0, eigen.values().get(k))));
        };
    return hankelValues(
        factor.apply(gramians.controllability()), factor.apply(gramians.observability()), numerics);
  }

  private static List<Double> hankelValues(Matrix s, Matrix l, Numerics numerics) {
    return numerics.backend().svd(numerics.times(l.adjoint(), s)).values();
  }

  /**
   * Splits the system into a stable and an unstable part, whose frequency responses are orthogonal.
   */
  private static double l2Norm(StandardForm system, int unstable, Numerics numerics) {
    Time time = system.time();
    int k = system.a().rows() - unstable;
    SchurForm ordered =
        system.schur().withFirst(k, pole -> -Poles.margin(pole, time), numerics.context());
    Matrix b = numerics.times(ordered.inverse(), system.b());
    Matrix c = numerics.times(system.c(), ordered.basis());
    Matrix inside = ordered.t().block(0, 0, k, k);
    Matrix outside = ordered.t().block(k, k, unstable, unstable);
    Matrix coupling =
        new TriangularSylvester(
                inside, outside.times(-1), Time.CONTINUOUS, TriangularSylvester.LEAF, numerics)
            .solve(ordered.t().block(0, k, k, unstable).times(-1));
    Matrix b2 = b.block(k, 0, unstable, b.columns());
    Matrix b1 = b.block(0, 0, k, b.columns()).minus(numerics.times(coupling, b2));
    Matrix c1 = c.block(0, 0, c.rows(), k);
    Matrix c2 = c.block(0, k, c.rows(), unstable).plus(numerics.times(c1, coupling));
    double squared =
        energy(inside, b1, c1, time, numerics) - energy(outside, b2, c2, time, numerics);
    if (time == Time.DISCRETE) {
      // The unstable part's series in z has a constant term, which merges with D.
      Matrix constant = numerics.times(c2, numerics.backend().solve(outside, b2));
      squared += Math.pow(system.d().minus(constant).norm(), 2) - Math.pow(constant.norm(), 2);
    }
    return Math.sqrt(Math.max(0, squared));
  }

  /** The trace of CXCᴴ for the X of Lyapunov's equation with BBᴴ; negative if A is antistable. */
  private static double energy(Matrix a, Matrix b, Matrix c, Time time, Numerics numerics) {
    Matrix x =
        BartelsStewart.lyapunov(SchurForm.of(a, numerics), time, numerics)
            .invert(numerics.times(b, b.adjoint()));
    Matrix output = numerics.times(c, x, c.adjoint());
    return IntStream.range(0, output.rows()).mapToDouble(i -> output.re(i, i)).sum();
  }
}
