package dev.locus.api.recovery;

import dev.locus.api.Result;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Nearly common eigenvectors. The figures are recomputed from the input and V.
 *
 * @param method the solver that ran
 * @param warnings what the user should know
 * @param backend the linear algebra that ran
 * @param transform V; real if the matrices and their joint eigenvalues are
 * @param diagonals for each matrix A, the diagonal of V⁻¹AV
 * @param offDiagonal the sum of the squared moduli of all other entries
 * @param condition ‖V‖‖V⁻¹‖ in the Frobenius norm, over the size: 1 for a unitary V
 * @param history that sum at the start and after each sweep
 * @param converged false if the limit on sweeps ended the iteration
 */
public record Diagonalization(
    String method,
    List<String> warnings,
    String backend,
    Matrix transform,
    List<List<Complex>> diagonals,
    double offDiagonal,
    double condition,
    List<Double> history,
    boolean converged)
    implements Result {
  public Diagonalization {
    warnings = List.copyOf(warnings);
    diagonals = diagonals.stream().map(List::copyOf).toList();
    history = List.copyOf(history);
  }

  public int sweeps() {
    return history.size() - 1;
  }

  /** For each column of V, its eigenvalue in each matrix. */
  public List<List<Complex>> jointEigenvalues() {
    return IntStream.range(0, transform.columns())
        .mapToObj(k -> diagonals.stream().map(diagonal -> diagonal.get(k)).toList())
        .toList();
  }
}
