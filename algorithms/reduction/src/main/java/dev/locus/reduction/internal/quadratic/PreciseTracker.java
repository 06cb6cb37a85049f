package dev.locus.reduction.internal.quadratic;

import dev.locus.reduction.internal.ball.Ball;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Follows a path of a {@link QuadraticHomotopy} beyond doubles, by Padé prediction and Newton
 * correction. Series are in s = (t₀ − t)/t₀, so their coefficients stay in range as t₀ nears 0.
 *
 * @param <T> the numbers
 */
final class PreciseTracker<T> {
  private static final int ORDER = 6;
  private static final int MAX_STEPS = 600;
  private static final int MAX_REJECTIONS_IN_A_ROW = 5;
  private static final double AIMED_MISS = 0.02;
  private static final double TOLERATED_MISS = 0.12;

  /** A path that has not arrived by here ends in a multiple solution. */
  static final double SMALLEST_T = 1e-250;

  private final PreciseSystem<T> system;
  private final Arithmetic<T> arithmetic;
  private final List<T> gamma;

  /** Relative corrections below this are not expected to shrink. */
  private final double noise;

  /**
   * A corrected point, the factors of its Jacobian, and the larger of its first correction and
   * their ratio.
   */
  private record Step<T>(List<T> x, PreciseLu<T> lu, double miss) {}

  PreciseTracker(PreciseSystem<T> system, List<Ball> gamma) {
    this.system = system;
    arithmetic = system.arithmetic();
    this.gamma = gamma.stream().map(arithmetic::of).toList();
    noise = Math.scalb(1.0, -arithmetic.bits() / 2);
  }

  PreciseSystem<T> system() {
    return system;
  }

  /** The last point reached from a given one. */
  Waypoint follow(Waypoint from, double caution, Runnable checkpoint) {
    double t = from.t();
    if (t < SMALLEST_T) {
      return from;
    }
    List<T> given = from.x().stream().map(arithmetic::of).toList();
    Step<T> here = correct(given, t, given);
    if (!(here.miss() < TOLERATED_MISS)) {
      return from;
    }
    List<List<T>> series = series(here, t);
    double boldness = 0.4;
    for (int steps = 0, rejections = 0;
        t >= SMALLEST_T && steps < MAX_STEPS && rejections < MAX_REJECTIONS_IN_A_ROW;
        steps++) {
      checkpoint.run();
      double reach = Math.pow(relative(series.get(ORDER), here.x()), -1.0 / ORDER);
      double next = t * (1 - Math.min(1, boldness * reach));
      if (!(next < t)) {
        break;
      }
      double s = (t - next) / t;
      Step<T> step = correct(predict(series, s), next, here.x());
      double miss = step.miss() * caution;
      double change = Math.pow(AIMED_MISS / miss, 1.0 / (ORDER + 1));
      if (miss < TOLERATED_MISS) {
        boldness = Math.min(1, boldness * Math.min(change, 1.5));
        rejections = 0;
        here = step;
        t = next;
        series = t > 0 ? series(here, t) : series;
      } else {
        boldness = Math.min(boldness, s / reach) * (change > 0.4 ? change : 0.4);
        rejections++;
      }
    }
    return new Waypoint(here.x().stream().map(arithmetic::toBall).toList(), t);
  }

  /** Three Newton steps, the last with the Jacobian of the second. */
  private Step<T> correct(List<T> predicted, double t, List<T> scale) {
    T time = arithmetic.of(t);
    T weight = arithmetic.minus(arithmetic.of(1), time);
    List<T> shift = system.vector(i -> arithmetic.times(time, gamma.get(i)));
    List<T> first = system.correction(system.factor(predicted, weight), predicted, weight, shift);
    List<T> x = system.minus(predicted, first);
    PreciseLu<T> lu = system.factor(x, weight);
    List<T> second = system.correction(lu, x, weight, shift);
    double size = relative(first, scale);
    return new Step<>(
        system.minus(x, second), lu, Math.max(size, relative(second, scale) / (size + noise)));
  }

  /** The Taylor coefficients of the path in s. */
  private List<List<T>> series(Step<T> here, double t) {
    T time = arithmetic.of(t);
    T zero = arithmetic.of(0);
    T minusOne = arithmetic.of(-1);
    List<List<T>> series = new ArrayList<>(List.of(here.x()));
    while (series.size() <= ORDER) {
      int k = series.size();
      series.add(
          here.lu()
              .solve(
                  system.vector(
                      i -> {
                        T drift =
                            system.minusRow(
                                k == 1 ? arithmetic.minus(gamma.get(i), system.constant(i)) : zero,
                                i,
                                series.get(k - 1));
                        T sum = arithmetic.minusProduct(zero, time, drift);
                        for (int j = 1; j < k; j++) {
                          sum =
                              arithmetic.minusProduct(
                                  sum, series.get(j).get(i), series.get(k - j).get(i));
                        }
                        return arithmetic.times(minusOne, sum);
                      })));
    }
    return series;
  }

  /**
   * The series at s, with its last two terms b + as replaced by b²/(b − as) where that has no pole
   * nearby.
   */
  private List<T> predict(List<List<T>> series, double s) {
    T forward = arithmetic.of(s);
    T back = arithmetic.of(-s);
    return system.vector(
        i -> {
          T sum = series.get(ORDER - 1).get(i);
          T divisor = arithmetic.minusProduct(sum, forward, series.get(ORDER).get(i));
          if (arithmetic.size(divisor) > 0.2 * arithmetic.size(sum)) {
            sum = arithmetic.times(sum, arithmetic.times(sum, arithmetic.inverse(divisor)));
          }
          for (int k = ORDER - 2; k >= 0; k--) {
            sum = arithmetic.minusProduct(series.get(k).get(i), back, sum);
          }
          return sum;
        });
  }

  /** The largest ratio of an entry to that of x. */
  private double relative(List<T> vector, List<T> x) {
    return IntStream.range(0, x.size())
        .mapToDouble(
            i -> arithmetic.size(vector.get(i)) / (arithmetic.size(x.get(i)) + Double.MIN_NORMAL))
        .max()
        .orElse(0);
  }
}
