package dev.locus.behaviours.internal.distance;

import dev.locus.api.behaviours.Observation;
import dev.locus.behaviours.internal.conditions.Condition;
import dev.locus.exact.internal.generalised.Effort;
import dev.locus.exact.internal.groebner.Memory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The plain way to the nearest trajectory: least squares over one trajectory for each free value.
 * Those grow exponentially across the window, so it works in long decimals, and doubles their
 * length until two lengths agree.
 */
final class PreciseProjection {
  private static final int FIRST_DIGITS = 40;
  private static final double AGREEMENT = 1e-11;

  /** Products of numbers of the first length. */
  private static final double MAX_PRODUCTS = 1e8;

  private final List<Condition> ascending;
  private final int[] free;
  private final BigDecimal[] values;
  private final MathContext precision;
  private final Effort effort;

  private PreciseProjection(
      Observation data, List<Condition> ascending, int[] free, int digits, Effort effort) {
    this.ascending = ascending;
    this.free = free;
    this.precision = new MathContext(digits);
    this.effort = effort;
    int q = data.components();
    this.values =
        IntStream.range(0, data.window().size() * q)
            .mapToObj(cell -> data.value(cell / q, cell % q).toBigDecimal(precision))
            .toArray(BigDecimal[]::new);
  }

  /**
   * What to add to each cell of data that breaks a condition; empty if that takes too long to find.
   */
  static Optional<double[]> change(
      Observation data, List<Condition> conditions, Comparator<Integer> cellOrder, Effort effort) {
    int cells = data.window().size() * data.components();
    BitSet bound = new BitSet();
    conditions.forEach(condition -> bound.set(condition.lead()));
    int[] free = IntStream.range(0, cells).filter(cell -> !bound.get(cell)).toArray();
    List<Condition> ascending = List.of();
    double[] previous = new double[cells];
    for (int multiple = 1;
        cells * Math.pow((free.length + 4.0) * multiple, 2) / 2 <= MAX_PRODUCTS
            && Memory.fits(cells * (free.length + 2.0) * (100 + 20 * multiple));
        multiple *= 2) {
      ascending =
          multiple > 1
              ? ascending
              : conditions.stream()
                  .sorted(Comparator.comparing(Condition::lead, cellOrder))
                  .toList();
      Optional<double[]> change =
          new PreciseProjection(data, ascending, free, FIRST_DIGITS * multiple, effort).change();
      if (change.isPresent()) {
        double[] current = change.get();
        double[] difference = previous;
        double largest = Arrays.stream(current).map(Math::abs).max().orElseThrow();
        if (IntStream.range(0, cells)
            .allMatch(cell -> Math.abs(current[cell] - difference[cell]) < AGREEMENT * largest)) {
          return change;
        }
        previous = current;
      }
    }
    return Optional.empty();
  }

  /** Solves the normal equations; empty if that cancels more than half of the digits. */
  private Optional<double[]> change() {
    int k = free.length;
    BigDecimal[][] basis = trajectories();
    BigDecimal[][] system = new BigDecimal[k][k + 1];
    BigDecimal[] floors = new BigDecimal[k];
    for (int i = 0; i < k; i++) {
      for (int j = i; j <= k; j++) {
        system[i][j] = dot(basis[i], j < k ? basis[j] : values, 0);
      }
      floors[i] = system[i][i].scaleByPowerOfTen(-precision.getPrecision() / 2);
    }
    for (int i = 0; i < k; i++) {
      if (system[i][i].compareTo(floors[i]) <= 0) {
        return Optional.empty();
      }
      for (int below = i + 1; below < k; below++) {
        addMultiple(
            system[below],
            system[i][below].divide(system[i][i], precision).negate(),
            system[i],
            below);
      }
    }
    // With −1 for the right side as a last unknown, each row sums to zero.
    BigDecimal[] weights = new BigDecimal[k + 1];
    weights[k] = BigDecimal.ONE.negate();
    BigDecimal[] change = Arrays.stream(values).map(BigDecimal::negate).toArray(BigDecimal[]::new);
    for (int i = k - 1; i >= 0; i--) {
      weights[i] = dot(system[i], weights, i + 1).divide(system[i][i], precision).negate();
      addMultiple(change, weights[i], basis[i], 0);
    }
    return Optional.of(Arrays.stream(change).mapToDouble(BigDecimal::doubleValue).toArray());
  }

  /** For each free value, the trajectory that is 1 there and 0 at the others. */
  private BigDecimal[][] trajectories() {
    BigDecimal[][] basis = new BigDecimal[free.length][values.length];
    for (int i = 0; i < free.length; i++) {
      Arrays.fill(basis[i], BigDecimal.ZERO);
      basis[i][free[i]] = BigDecimal.ONE;
    }
    for (Condition condition : ascending) {
      BigDecimal[] coefficients =
          condition.form().coefficients().stream()
              .map(c -> c.toBigDecimal(precision))
              .toArray(BigDecimal[]::new);
      BigDecimal leading =
          coefficients[Arrays.stream(condition.cells()).boxed().toList().indexOf(condition.lead())];
      for (BigDecimal[] trajectory : basis) {
        BigDecimal[] under =
            Arrays.stream(condition.cells())
                .mapToObj(cell -> trajectory[cell])
                .toArray(BigDecimal[]::new);
        trajectory[condition.lead()] =
            dot(coefficients, under, 0).divide(leading, precision).negate();
      }
    }
    return basis;
  }

  private BigDecimal dot(BigDecimal[] a, BigDecimal[] b, int from) {
    effort.spend(a.length);
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = from; i < a.length; i++) {
      sum =
          a[i].signum() == 0 || b[i].signum() == 0 ? sum : sum.add(a[i].multiply(b[i]), precision);
    }
    return sum;
  }

  private void addMultiple(BigDecimal[] target, BigDecimal factor, BigDecimal[] source, int from) {
    effort.spend(target.length);
    for (int i = from; i < target.length; i++) {
      target[i] = target[i].add(factor.multiply(source[i]), precision);
    }
  }
}
