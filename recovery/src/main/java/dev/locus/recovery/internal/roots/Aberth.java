package dev.locus.recovery.internal.roots;

import dev.locus.api.math.Complex;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.spi.Context;
import dev.locus.recovery.internal.evaluation.BigComplex;
import dev.locus.recovery.internal.evaluation.BigEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All zeros of a monic square-free polynomial by the Ehrlich–Aberth iteration, in a precision that
 * the caller raises until the zeros are isolated.
 */
final class Aberth {
  private static final int SUM_BITS = 62;

  private final List<GaussianRational> polynomial;
  private final Context context;
  private final BigComplex[] zeros;
  private final double[] logs;

  /** For each zero, the binary logarithm of a radius within which a true zero lies. */
  private final double[] radii;

  /** Takes the coefficients in descending powers, and approximations to any of the zeros. */
  Aberth(List<GaussianRational> polynomial, List<BigComplex> known, Context context) {
    this.polynomial = polynomial;
    this.context = context;
    logs = polynomial.stream().mapToDouble(c -> BigComplex.of(c, SUM_BITS).log2()).toArray();
    zeros =
        Stream.concat(known.stream(), circles().stream())
            .limit(polynomial.size() - 1L)
            .toArray(BigComplex[]::new);
    radii = new double[zeros.length];
  }

  /** The value of a polynomial, by Horner's scheme. */
  static BigComplex value(List<BigComplex> coefficients, BigComplex z) {
    BigComplex sum = BigComplex.ZERO;
    for (BigComplex coefficient : coefficients) {
      sum = sum.times(z).plus(coefficient);
    }
    return sum;
  }

  /**
   * Iterates until the values are rounding errors; the zeros if their discs are then well apart.
   */
  Optional<List<BigComplex>> isolate(int bits) {
    int degree = zeros.length;
    List<BigComplex> f = polynomial.stream().map(c -> BigComplex.of(c, bits)).toList();
    List<BigComplex> derivative =
        IntStream.range(0, degree)
            .mapToObj(k -> f.get(k).times(BigComplex.of(Complex.of(degree - k), SUM_BITS)))
            .toList();
    Arrays.setAll(zeros, k -> zeros[k].withBits(bits));
    Arrays.fill(radii, Double.POSITIVE_INFINITY);
    List<Integer> moving = new ArrayList<>(IntStream.range(0, degree).boxed().toList());
    for (int sweep = 0; sweep < 100 + bits && !moving.isEmpty(); sweep++) {
      context
          .settings()
          .progress()
          .report("zeros at " + bits + " bits", (long) degree - moving.size(), degree);
      moving.removeIf(k -> settles(k, f, derivative));
    }
    return IntStream.range(0, degree).allMatch(this::isIsolated)
        ? Optional.of(List.of(zeros))
        : Optional.empty();
  }

  /**
   * For a real polynomial: an isolated disc that meets the real axis holds its zero's conjugate
   * too.
   */
  boolean meetsRealAxis(int k) {
    return zeros[k].imaginaryPart().log2() <= radii[k];
  }

  /** Moves one zero, or finds that this precision cannot and records its radius n|f/f′|. */
  private boolean settles(int k, List<BigComplex> f, List<BigComplex> derivative) {
    context.checkpoint();
    BigComplex z = zeros[k];
    BigComplex value = value(f, z);
    BigComplex slope = value(derivative, z);
    double logDegree = Math.log(zeros.length) / Math.log(2);
    double noise = scale(z) + logDegree + 4 - z.bits();
    if (value.log2() <= noise) {
      radii[k] = noise + 1 + logDegree - slope.log2();
      return true;
    }
    BigComplex repulsion = BigComplex.ZERO;
    for (BigComplex other : zeros) {
      BigComplex difference = z.minus(other).withBits(SUM_BITS);
      repulsion =
          difference.isZero() ? repulsion : repulsion.plus(BigComplex.ONE.dividedBy(difference));
    }
    BigComplex denominator = slope.minus(value.times(repulsion));
    BigComplex step = value.dividedBy(denominator.isZero() ? value : denominator);
    // A zero at the origin has no relative accuracy to settle at, so it is put there exactly.
    zeros[k] = z.minus(step).chopped(z.log2() + 8 - z.bits());
    return false;
  }

  /** The binary logarithm of Σ|cₖ||z|ᵏ. */
  private double scale(BigComplex z) {
    double modulus = z.log2();
    return Arrays.stream(logs)
        .reduce(Double.NEGATIVE_INFINITY, (sum, log) -> BigEvaluator.logSum(sum + modulus, log));
  }

  private boolean isIsolated(int k) {
    context.checkpoint();
    return radii[k] < Double.POSITIVE_INFINITY
        && IntStream.range(0, zeros.length)
            .allMatch(j -> j == k || zeros[k].minus(zeros[j]).log2() > radii[k] + 3);
  }

  /** Starting points on circles whose radii the Newton polygon gives (Bini). */
  private List<BigComplex> circles() {
    List<BigComplex> points = new ArrayList<>();
    int last =
        logs[logs.length - 1] == Double.NEGATIVE_INFINITY ? logs.length - 2 : logs.length - 1;
    for (int from = 0, to; from < last; from = to) {
      to = from + 1;
      for (int k = to + 1; k <= last; k++) {
        to = (logs[k] - logs[from]) / (k - from) >= (logs[to] - logs[from]) / (to - from) ? k : to;
      }
      double radius = (logs[to] - logs[from]) / (to - from);
      for (int k = from; k < to; k++) {
        double angle = 2 * Math.PI * k / (to - from) + 0.7 + from;
        points.add(
            BigComplex.of(
                    new Complex(Math.cos(angle), Math.sin(angle))
                        .times(Math.pow(2, radius - Math.floor(radius))),
                    SUM_BITS)
                .scaled((int) Math.floor(radius)));
      }
    }
    points.add(BigComplex.ZERO);
    return points;
  }
}
