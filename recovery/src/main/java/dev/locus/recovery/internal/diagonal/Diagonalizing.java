package dev.locus.recovery.internal.diagonal;

import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.recovery.Diagonalization;
import dev.locus.api.recovery.DiagonalizationProblem;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.exact.internal.groebner.Memory;
import dev.locus.recovery.internal.MethodNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One run of a {@link DiagonalizationSolver}: its start, its arithmetic and its evidence. */
final class Diagonalizing {
  private static final double MAX_BALANCING = 0x1p100;

  private static final double LARGE_CONDITION = 1e7;
  private static final double LARGE_SHARE = 0.01;

  private final DiagonalizationSolver method;
  private final Context context;
  private final LinearAlgebra algebra;
  private final int size;

  /** The input is divided by this power of two, so that no square overflows. */
  private final double unit;

  private final List<Matrix> matrices;
  private final boolean real;
  private final Sweeps sweeps;

  Diagonalizing(DiagonalizationSolver method, DiagonalizationProblem problem, Context context) {
    this.method = method;
    this.context = context;
    size = problem.matrices().get(0).rows();
    Memory.require(
        32.0 * size * size * (problem.matrices().size() + 2), "the transformed matrices");
    algebra = context.linearAlgebra(size);
    unit =
        Math.scalb(
            1.0,
            Math.max(
                Double.MIN_EXPONENT,
                Math.getExponent(
                    problem.matrices().stream().mapToDouble(Matrix::maxAbs).max().orElseThrow())));
    real = problem.matrices().stream().allMatch(a -> a.imaginaryPart().maxAbs() == 0);
    matrices =
        problem.matrices().stream().map(a -> (real ? a.realPart() : a).times(1 / unit)).toList();
    sweeps =
        new Sweeps(
            method,
            problem
                .options()
                .withThreshold(Math.min(Double.MAX_VALUE, problem.options().threshold() / unit)),
            context);
  }

  Diagonalization run() {
    Family family = start();
    sweeps.note(family);
    if (method == DiagonalizationSolver.SIMQDIAG) {
      family = stepSimultaneously(family);
    }
    if (method != DiagonalizationSolver.EIGENVECTOR) {
      family = iterate(family);
    }
    return result(
        family.isFresh()
            ? family
            : similar(family.transform()).orElseThrow(Diagonalizing::singular));
  }

  /** Sweeps in real arithmetic as far as that goes, and in complex arithmetic from there. */
  private Family iterate(Family start) {
    Family family = start;
    if (!family.isComplex()) {
      sweeps.run(family, current -> hasStalled() && hasComplexPair(current));
      if (!hasComplexPair(family)) {
        return family;
      }
      family = similar(family.transform().toComplex()).orElseThrow(Diagonalizing::singular);
    }
    sweeps.run(family, current -> false);
    return real && sweeps.converged() && Conjugates.allReal(jointEigenvalues(family))
        ? backToReal(family)
        : family;
  }

  private Family start() {
    Family plain = new Family(Matrix.identity(size), matrices);
    if (method == DiagonalizationSolver.SIMQDIAG_COLD
        || method == DiagonalizationSolver.SHEAR_ROTATION
        || plain.offDiagonal() == 0) {
      return plain;
    }
    Balancing.apply(plain, MAX_BALANCING);
    Optional<Family> warm = eigenvectors(plain).flatMap(this::similar);
    if (method == DiagonalizationSolver.EIGENVECTOR) {
      return warm.orElseThrow(Diagonalizing::singular);
    }
    return warm.filter(family -> family.offDiagonal() < plain.offDiagonal()).orElse(plain);
  }

  /**
   * The first sweep after a warm start: single steps for the few large entries, one for all others.
   */
  private Family stepSimultaneously(Family family) {
    sweeps.sweepLargeEntries(family);
    Family stepped = similar(multiply(family.transform(), FirstOrder.step(family))).orElse(family);
    Balancing.apply(stepped, Sweeps.MAX_BALANCING);
    sweeps.note(stepped);
    return stepped;
  }

  /** Those of a random combination of the balanced matrices; empty if the backend finds none. */
  private Optional<Matrix> eigenvectors(Family balanced) {
    double[] weights =
        new SplittableRandom(context.settings().seed()).doubles(matrices.size(), -1, 1).toArray();
    Matrix combination =
        Matrix.complex(
            size,
            size,
            (i, j) -> {
              Complex sum = Complex.ZERO;
              for (int h = 0; h < weights.length; h++) {
                sum = sum.plus(balanced.entry(h, i, j).times(weights[h]));
              }
              return sum;
            });
    try {
      LinearAlgebra.Eigen eigen = algebra.eigen(real ? combination.realPart() : combination);
      Matrix vectors =
          real && eigen.values().stream().allMatch(value -> value.im() == 0)
              ? realForm(eigen.vectors())
              : eigen.vectors();
      Matrix scales = balanced.transform();
      return Optional.of(vectors.scaleRows(i -> scales.re(i, i)));
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
  }

  /** Noise can make a combination's eigenvalues complex where the joint ones are real. */
  private Family backToReal(Family complex) {
    Optional<Family> candidate =
        similar(realForm(complex.transform())).filter(family -> !hasComplexPair(family));

    candidate.ifPresent(family -> sweeps.run(family, current -> false));
    return candidate.orElse(complex);
  }

  private boolean hasStalled() {
    List<Double> history = sweeps.history();
    return history.size() > 1
        && history.get(history.size() - 1) > 0.99 * history.get(history.size() - 2);
  }

  /**
   * Whether the blocks in some plane have complex eigenvalues, which real steps cannot separate,
   * and outweigh the rest of their rows and columns.
   */
  private static boolean hasComplexPair(Family family) {
    double negligible = 0x1p-80 * family.onDiagonal();
    for (int q = 1; q < family.size(); q++) {
      for (int p = 0; p < q; p++) {
        double discriminant = 0;
        for (int h = 0; h < family.count(); h++) {
          double gap = family.re(h, p, p) - family.re(h, q, q);
          discriminant += gap * gap + 4 * family.re(h, p, q) * family.re(h, q, p);
        }
        if (discriminant < -negligible
            && -discriminant > family.coupling(p, q, 0, family.count()).g() / family.size()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The real part of each column, after turning it to make that part largest. */
  private static Matrix realForm(Matrix vectors) {
    List<Complex> turns =
        IntStream.range(0, vectors.columns())
            .mapToObj(
                j ->
                    IntStream.range(0, vectors.rows())
                        .mapToObj(i -> vectors.get(i, j).times(vectors.get(i, j)))
                        .reduce(Complex.ZERO, Complex::plus)
                        .phase()
                        .sqrt())
            .toList();
    return Matrix.real(
        vectors.rows(), vectors.columns(), (i, j) -> Block.dot(vectors.get(i, j), turns.get(j)));
  }

  /** V with the matrices V⁻¹AV, computed afresh from the input; empty if V is singular. */
  private Optional<Family> similar(Matrix transform) {
    return inverse(transform)
        .map(
            inverse -> {
              Matrix[] transformed = new Matrix[matrices.size()];
              context.parallel(
                  transformed.length,
                  h -> transformed[h] = multiply(inverse, multiply(matrices.get(h), transform)));
              return new Family(transform, List.of(transformed));
            })
        .filter(family -> Double.isFinite(family.offDiagonal()));
  }

  /** The transposed system makes the inverse accurate from the left, where it is applied. */
  private Optional<Matrix> inverse(Matrix transform) {
    context.checkpoint();
    try {
      return Optional.of(algebra.solve(transform.transpose(), Matrix.identity(size)).transpose());
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
  }

  private Matrix multiply(Matrix a, Matrix b) {
    return algebra.multiply(a, b);
  }

  private double condition(Matrix transform) {
    return inverse(transform)
        .map(inverse -> transform.norm() * inverse.norm() / size)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<List<Complex>> jointEigenvalues(Family family) {
    return IntStream.range(0, size)
        .mapToObj(
            k -> IntStream.range(0, family.count()).mapToObj(h -> family.entry(h, k, k)).toList())
        .toList();
  }

  private Diagonalization result(Family family) {
    Matrix transform = family.transform();
    double condition = condition(transform);
    double off = family.offDiagonal();
    double noise = real ? 0x1p-52 * Math.sqrt(family.onDiagonal()) : 0;
    List<String> warnings = new ArrayList<>();
    if (!sweeps.converged()) {
      warnings.add(
          "the iteration did not converge in "
              + Numerals.count(sweeps.history().size() - 1L, "sweep")
              + "; raise --max-sweeps or --tolerance");
    }
    if (off > LARGE_SHARE * (off + family.onDiagonal())) {
      warnings.add(
          Numerals.rounded(100 * off / (off + family.onDiagonal()), 2)
              + "% of the squared entries stay off the diagonal: no nearly common eigenvectors were"
              + " found");
    }
    if (condition > LARGE_CONDITION) {
      warnings.add(
          "the transform has condition "
              + Numerals.rounded(condition, 2)
              + ": the matrices are badly scaled, or close to ones that cannot be diagonalised");
    }
    if (!jointEigenvalues(family).stream()
        .flatMap(List::stream)
        .allMatch(z -> z.times(unit).isFinite())) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "an eigenvalue is too large for floating point; rescale the matrices");
    } else if (Double.isInfinite(off * unit * unit)) {
      warnings.add(
          "the off-diagonal sum of squares is too large for floating point; rescale the matrices to"
              + " see it");
    }
    return new Diagonalization(
        MethodNames.of(method),
        warnings,
        algebra.name(),
        transform.times(Math.sqrt(size) / transform.norm()),
        IntStream.range(0, family.count())
            .mapToObj(
                h ->
                    IntStream.range(0, size)
                        .mapToObj(
                            k -> withoutImaginaryNoise(family.entry(h, k, k), noise).times(unit))
                        .toList())
            .toList(),
        off * unit * unit,
        condition,
        sweeps.history().stream().map(sum -> sum * unit * unit).toList(),
        sweeps.converged());
  }

  private static Complex withoutImaginaryNoise(Complex z, double noise) {
    return Math.abs(z.im()) <= noise ? Complex.of(z.re()) : z;
  }

  private static NoAnswerException singular() {
    return new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED,
        "the eigenvectors are linearly dependent, so the matrices cannot be diagonalised in"
            + " floating point");
  }
}
