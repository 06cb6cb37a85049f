package dev.locus.api.fit;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Polynomial;
import dev.locus.api.table.ColumnSummary;
import java.util.List;

/**
 * A polynomial that predicts one column from others.
 *
 * @param target the name of the predicted column
 * @param inputs the polynomial's variables, with their ranges on the training rows
 * @param polynomial in the table's own units
 */
public record Model(String target, List<ColumnSummary> inputs, Polynomial<Complex> polynomial) {
  public Model {
    inputs = List.copyOf(inputs);
    if (!inputs.stream().map(ColumnSummary::name).toList().equals(polynomial.variables())) {
      throw new BadInputException(
          "the inputs of a model must be its variables " + polynomial.variables());
    }
  }

  /**
   * The prediction for real inputs, given in the order of {@link #inputs}; its real part if the
   * model is complex.
   */
  public double predict(double... values) {
    if (values.length != inputs.size()) {
      throw new BadInputException(
          "the model takes " + Numerals.count(inputs.size(), "input") + ", not " + values.length);
    }
    double sum = 0;
    for (Polynomial.Term<Complex> term : polynomial.terms()) {
      double product = term.coefficient().re();
      for (int i = 0; i < values.length; i++) {
        for (int power = term.monomial().exponent(i); power > 0; power--) {
          product *= values[i];
        }
      }
      sum += product;
    }
    return sum;
  }

  @Override
  public String toString() {
    return target + " = " + polynomial;
  }
}
