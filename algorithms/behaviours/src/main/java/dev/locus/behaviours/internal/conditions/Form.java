package dev.locus.behaviours.internal.conditions;

import dev.locus.api.behaviours.Observation;
import dev.locus.api.math.Rational;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The coefficients of a linear form, shared by all its shifts. They are not all zero. */
public final class Form {
  private final List<Rational> coefficients;
  private double[] direction = new double[0];
  private Rational inverseLength = Rational.ONE;

  public Form(List<Rational> coefficients) {
    this.coefficients = List.copyOf(coefficients);
  }

  public List<Rational> coefficients() {
    return coefficients;
  }

  /** The coefficients scaled to length 1, which nobody may change. */
  public double[] direction() {
    if (direction.length == 0) {
      Rational scale =
          coefficients.stream()
              .map(Rational::abs)
              .max(Comparator.naturalOrder())
              .orElseThrow()
              .inverse();
      double[] scaled =
          coefficients.stream().mapToDouble(c -> c.times(scale).doubleValue()).toArray();
      double length = Math.sqrt(Arrays.stream(scaled).map(c -> c * c).sum());
      direction = Arrays.stream(scaled).map(c -> c / length).toArray();
      inverseLength = scale.times(Rational.of(new BigDecimal(1 / length)));
    }
    return direction;
  }

  /**
   * The exact value on some cells of an observation, of which it takes one for each coefficient.
   */
  public Residual on(Observation data, int[] cells) {
    int q = data.components();
    Residual sum = new Residual();
    for (int k = 0; k < coefficients.size(); k++) {
      sum.addProduct(coefficients.get(k), data.value(cells[k] / q, cells[k] % q));
    }
    return sum;
  }

  /** A value of this form, as that of its {@link #direction}. */
  public double normalised(Residual residual) {
    direction();
    return residual.timesRounded(inverseLength);
  }
}
