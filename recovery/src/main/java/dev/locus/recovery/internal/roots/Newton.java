package dev.locus.recovery.internal.roots;

import dev.locus.api.NoAnswerException;
import dev.locus.api.spi.Context;
import dev.locus.recovery.internal.evaluation.BigComplex;
import dev.locus.recovery.internal.evaluation.BigEvaluator;
import dev.locus.recovery.internal.evaluation.CompiledSystem;
import dev.locus.recovery.internal.evaluation.DoubleEvaluator;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Newton's method, which tells simple roots from other points and polishes them. It serves many
 * threads.
 */
final class Newton {
  /** The accuracy of a root that has been {@link #confirm confirmed}, in bits. */
  static final int CONFIRMED_BITS = 84;

  /** What the arithmetic carries beyond the accuracy aimed at. */
  static final int GUARD_BITS = 72;

  private static final int MAX_STEPS = 12;
  private static final double CLOSE = 1e-10;

  private final CompiledSystem system;
  private final BigEvaluator precise;

  Newton(CompiledSystem system, Context context) {
    this.system = system;
    this.precise = new BigEvaluator(system, context);
  }

  /**
   * The simple root that a candidate leads to. The last steps take the residual in high precision,
   * and each must gain much more than the one bit that a step gains near a multiple root.
   */
  Optional<PreciseRoot> confirm(double[] candidate) {
    double[] start = approach(candidate);
    if (!Arrays.stream(start).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    List<BigComplex> x =
        DoubleEvaluator.unpack(start).stream()
            .map(z -> BigComplex.of(z, CONFIRMED_BITS + GUARD_BITS))
            .toList();
    double last = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      PivotedJacobian jacobian =
          linearize(new PreciseRoot(x, 1).toDoubles(), new double[2 * system.equations()]);
      double[] update =
          jacobian.solve(
              DoubleEvaluator.pack(
                  precise.values(x).stream().map(value -> value.sum().toComplex()).toList()));
      double size = Math.log(norm(update)) / Math.log(2) - PreciseRoot.scale(x);
      if (!(size < last - 4)) {
        break;
      }
      x =
          minus(
              x,
              DoubleEvaluator.unpack(update).stream()
                  .map(z -> BigComplex.of(z, Long.SIZE))
                  .toList());
      if (size < -CONFIRMED_BITS) {
        return tidy(x, CONFIRMED_BITS).map(point -> new PreciseRoot(point, 1));
      }
      last = size;
    }
    return Optional.empty();
  }

  /** A confirmed root to a higher accuracy, by steps that each double the precision. */
  PreciseRoot sharpen(PreciseRoot root, int bits) {
    int[] equations = linearize(root.toDoubles(), new double[2 * system.equations()]).equations();
    List<BigComplex> x = root.point();
    for (int aim = CONFIRMED_BITS, step = 0; step < 2 * Integer.SIZE; step++) {
      aim = Math.min(2 * aim, bits);
      int precision = aim + GUARD_BITS;
      x = x.stream().map(z -> z.withBits(precision)).toList();
      List<BigComplex> update = correction(x, equations);
      x = minus(x, update);
      double level = PreciseRoot.scale(x) - bits;
      if (aim == bits && update.stream().allMatch(z -> z.log2() < level)) {
        return new PreciseRoot(tidy(x, bits).orElse(x), 1);
      }
    }
    throw new NoAnswerException(
        NoAnswerException.Reason.NOT_CONVERGED,
        "Newton's method did not reach the digits asked for");
  }

  /** Whether each equation's terms cancel to this many bits. */
  boolean isRoot(List<BigComplex> point, int bits) {
    return precise.residual(point) < -bits;
  }

  /** The point with its rounding errors around zero removed, or as it is: whichever is a root. */
  private Optional<List<BigComplex>> tidy(List<BigComplex> x, int bits) {
    double level = PreciseRoot.scale(x) - bits;
    return Stream.of(x.stream().map(z -> z.chopped(level)).toList(), x)
        .filter(point -> isRoot(point, bits))
        .findFirst();
  }

  /** Steps in doubles, while they shrink. */
  private double[] approach(double[] candidate) {
    double[] x = candidate.clone();
    double[] values = new double[2 * system.equations()];
    double last = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS && last > CLOSE * (1 + norm(x)); step++) {
      double[] update = linearize(x, values).solve(values);
      if (!(norm(update) < last)) {
        break;
      }
      last = norm(update);
      Arrays.setAll(x, k -> x[k] - update[k]);
    }
    return x;
  }

  private PivotedJacobian linearize(double[] x, double[] values) {
    double[] jacobian = new double[values.length * system.variables()];
    new DoubleEvaluator(system).jacobian(x, values, jacobian);
    return new PivotedJacobian(jacobian, system.variables());
  }

  /** Gauss–Jordan elimination on equations that are already in the order of their pivots. */
  private List<BigComplex> correction(List<BigComplex> x, int[] equations) {
    int n = equations.length;
    List<BigEvaluator.Value> values = precise.values(x);
    List<BigComplex> jacobian = precise.jacobian(x);
    BigComplex[][] rows = new BigComplex[n][n + 1];
    for (int i = 0; i < n; i++) {
      int equation = equations[i];
      Arrays.setAll(
          rows[i], j -> j < n ? jacobian.get(equation * n + j) : values.get(equation).sum());
    }
    for (int pivot = 0; pivot < n; pivot++) {
      for (int i = 0; i < n; i++) {
        if (i != pivot && !rows[i][pivot].isZero()) {
          BigComplex factor = rows[i][pivot].dividedBy(rows[pivot][pivot]);
          for (int j = pivot + 1; j <= n; j++) {
            rows[i][j] = rows[i][j].minus(factor.times(rows[pivot][j]));
          }
        }
      }
    }
    return IntStream.range(0, n).mapToObj(i -> rows[i][n].dividedBy(rows[i][i])).toList();
  }

  private static List<BigComplex> minus(List<BigComplex> x, List<BigComplex> update) {
    return IntStream.range(0, x.size()).mapToObj(i -> x.get(i).minus(update.get(i))).toList();
  }

  /** The largest modulus of an entry; NaN if one is. */
  static double norm(double[] x) {
    double largest = 0;
    for (double entry : x) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }
}
