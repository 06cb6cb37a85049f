package dev.locus.reduction.internal.quadratic;

import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.reduction.internal.ball.Ball;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The method of Hanzon, Maciejowski and Chou, Sections 4 and 6.1: the solutions are the joint
 * eigenvalues of the commuting multiplication matrices.
 *
 * <p>A left eigenvector of a random combination of them lists the monomials at one solution, so no
 * eigenvectors need to be matched. Each solution is polished and enclosed. Doubles cannot resolve
 * solutions that are tiny beside the largest; those come from the homotopy, with a warning.
 */
public final class MatrixMethod {
  /** The most unknowns: the matrices have 2^N rows. */
  public static final int MAX_SIZE = 10;

  private MatrixMethod() {}

  /** The bytes of heap that a system of this size needs. */
  public static double memory(int size) {
    return Math.scalb(120.0, 2 * size);
  }

  public static Census solve(QuadraticSystem system, Context context) {
    Census census = eigenvalues(system, context);
    if (census.complete()) {
      return census;
    }
    Census tracked = HomotopyMethod.solve(system, context);
    return tracked.enclosures().size() <= census.enclosures().size()
        ? census
        : new Census(
            system,
            tracked.enclosures(),
            List.of(
                "The eigenvectors in double precision missed "
                    + Numerals.count(census.expected() - census.enclosures().size(), "solution")
                    + " of this ill-conditioned system, so the homotopy was run as well."));
  }

  /** The solutions that the eigenvectors alone give. */
  private static Census eigenvalues(QuadraticSystem system, Context context) {
    int n = system.size();
    int size = 1 << n;
    context.settings().progress().report("eigenvectors of a matrix of order " + size, 0, 0);
    double[] weights = new Random(context.settings().seed()).doubles(n, 0.5, 1.5).toArray();
    Matrix vectors =
        context
            .linearAlgebra(size)
            .eigen(CombinationKernel.combine(system, weights, context::checkpoint).transpose())
            .vectors();
    PreciseSystem<?> precise = new PreciseSystem<>(system, new DoubleDoubles());
    @Nullable Enclosure[] enclosures = new Enclosure[size];
    context.parallel(
        size,
        k -> {
          List<Complex> x =
              IntStream.range(0, n)
                  .mapToObj(i -> vectors.get(1 << i, k).dividedBy(vectors.get(0, k)))
                  .toList();
          if (x.stream().allMatch(Complex::isFinite)) {
            enclosures[k] =
                precise
                    .enclose(x.stream().map(z -> Ball.of(z.re(), z.im(), 128)).toList())
                    .orElse(null);
          }
        });
    return Census.of(
        system, enclosures, Overlaps.among(enclosures, n, context::checkpoint).repeats());
  }
}
