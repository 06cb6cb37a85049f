package dev.locus.api.reduction;

import dev.locus.api.Result;
import dev.locus.api.math.Monomial;
import dev.locus.api.systems.MatrixValue;
import java.util.List;

/**
 * The commuting matrices that solve a diagonal-quadratic system.
 *
 * @param method the solver that ran
 * @param basis the 2^N square-free monomials
 * @param matrices one for each unknown xᵢ; its column k holds the normal form of xᵢ times monomial
 *     k
 */
public record MultiplicationMatrices(
    String method, List<Monomial> basis, List<MatrixValue> matrices) implements Result {
  public MultiplicationMatrices {
    basis = List.copyOf(basis);
    matrices = List.copyOf(matrices);
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }
}
