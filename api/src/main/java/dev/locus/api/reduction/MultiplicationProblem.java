package dev.locus.api.reduction;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Monomial;
import dev.locus.api.math.Polynomial;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.RationalFunction;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Asks for the exact multiplication matrices of xᵢ² = (Mx)ᵢ + μᵢ.
 *
 * @param m N × N numbers, or polynomials in parameters
 * @param mu N × 1 of the same
 */
public record MultiplicationProblem(MatrixValue m, MatrixValue mu)
    implements Problem<MultiplicationMatrices> {
  public MultiplicationProblem {
    Shapes.requireSquare("M", m);
    Shapes.require("mu", mu, m.rows(), 1, "M");
  }

  /** The system with μ = 0 whose M has the symbols m11, m12, … as entries, for N up to 9. */
  public static MultiplicationProblem symbolic(int size) {
    if (size < 1 || size > 9) {
      throw new BadInputException("a symbolic M has from 1 to 9 rows, not " + size);
    }
    List<String> names =
        IntStream.range(0, size * size)
            .mapToObj(k -> "m" + (k / size + 1) + (k % size + 1))
            .toList();
    Function<Monomial, Polynomial<GaussianRational>> term =
        monomial -> Polynomial.of(names, Map.of(monomial, GaussianRational.ONE));
    return new MultiplicationProblem(
        MatrixValue.ofFunctions(
            size,
            size,
            (i, j) ->
                new RationalFunction(
                    term.apply(Monomial.variable(names.size(), i * size + j)),
                    term.apply(Monomial.one(names.size())))),
        MatrixValue.zero(size, 1));
  }

  @Override
  public String kind() {
    return "multiplication-matrices";
  }

  @Override
  public String defaultMethod() {
    return "exact";
  }

  @Override
  public Class<MultiplicationMatrices> resultType() {
    return MultiplicationMatrices.class;
  }
}
