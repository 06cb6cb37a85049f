package dev.locus.api.reduction;

import dev.locus.api.Problem;
import dev.locus.api.internal.Shapes;
import dev.locus.api.systems.MatrixValue;

/**
 * Asks for all solutions of xᵢ² = (Mx)ᵢ + μᵢ: there are 2^N, with multiplicity. The methods are
 * {@code global}, a homotopy, and {@code matrix}, joint eigenvalues.
 *
 * @param m N × N numbers
 * @param mu N × 1 numbers
 */
public record DiagonalQuadraticProblem(MatrixValue m, MatrixValue mu)
    implements Problem<QuadraticSolutions> {
  public DiagonalQuadraticProblem {
    Shapes.requireSquare("M", m);
    Shapes.require("mu", mu, m.rows(), 1, "M");
  }

  @Override
  public String kind() {
    return "diagonal-quadratic";
  }

  @Override
  public String defaultMethod() {
    return "global";
  }

  @Override
  public Class<QuadraticSolutions> resultType() {
    return QuadraticSolutions.class;
  }
}
