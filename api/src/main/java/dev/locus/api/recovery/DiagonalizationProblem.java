package dev.locus.api.recovery;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.math.Matrix;
import java.util.List;

/**
 * Asks for one V that makes every V⁻¹AV nearly diagonal.
 *
 * @param matrices square, of one size, real or complex
 * @param options when to stop
 */
public record DiagonalizationProblem(List<Matrix> matrices, DiagonalizationOptions options)
    implements Problem<Diagonalization> {
  public DiagonalizationProblem {
    matrices = List.copyOf(matrices);
    if (matrices.isEmpty() || matrices.get(0).isEmpty()) {
      throw new BadInputException("at least one matrix with at least one entry is needed");
    }
    int size = matrices.get(0).rows();
    for (int k = 0; k < matrices.size(); k++) {
      Matrix matrix = matrices.get(k);
      if (matrix.rows() != size || matrix.columns() != size) {
        throw new BadInputException(
            "matrix "
                + (k + 1)
                + " is "
                + matrix.rows()
                + " x "
                + matrix.columns()
                + ", but all must be square and of one size, "
                + size
                + " x "
                + size);
      }
      if (!matrix.isFinite()) {
        throw new BadInputException("matrix " + (k + 1) + " has an entry that is not finite");
      }
    }
  }

  /** The problem with default options. */
  public static DiagonalizationProblem of(List<Matrix> matrices) {
    return new DiagonalizationProblem(matrices, DiagonalizationOptions.defaults());
  }

  public DiagonalizationProblem withOptions(DiagonalizationOptions changed) {
    return new DiagonalizationProblem(matrices, changed);
  }

  @Override
  public String kind() {
    return "diagonalize";
  }

  @Override
  public String defaultMethod() {
    return "simqdiag";
  }

  @Override
  public Class<Diagonalization> resultType() {
    return Diagonalization.class;
  }
}
