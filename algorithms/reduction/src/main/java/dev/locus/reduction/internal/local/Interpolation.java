package dev.locus.reduction.internal.local;

import dev.locus.api.NoAnswerException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.reduction.internal.model.ShiftedSolver;
import dev.locus.reduction.internal.model.StateSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The projection of a model that interpolates it, in value and derivative and along the directions
 * of some modes, at the mirror images of their poles.
 */
final class Interpolation {
  private final LinearAlgebra algebra;
  private final Matrix b;
  private final Matrix left;
  private final Matrix right;
  private final Matrix image;
  private final Matrix output;

  /** Finds the bases for a model in real Schur form. */
  Interpolation(StateSpace model, Modes modes, LinearAlgebra algebra) {
    this.algebra = algebra;
    b = model.b();
    right = basis(model, modes.poles(), modes.inputs());
    Matrix reversed = basis(model.dual(), modes.poles(), modes.outputs());
    left =
        Matrix.real(
            reversed.columns(), model.order(), (i, j) -> reversed.re(model.order() - 1 - j, i));
    image = algebra.multiply(model.a(), right);
    output = model.c();
  }

  /**
   * The interpolant of the model with the output of each state weighted, where A does not couple
   * different weights.
   */
  StateSpace project(IntToDoubleFunction weight) {
    Matrix weighted = left.scaleColumns(weight);
    Matrix test = algebra.solve(algebra.multiply(weighted, right), weighted);
    return new StateSpace(
        algebra.multiply(test, image),
        algebra.multiply(test, b),
        algebra.multiply(output.scaleColumns(weight), right));
  }

  /** An orthonormal real basis of the vectors (A + λ)⁻¹Bw and their conjugates. */
  private Matrix basis(StateSpace model, List<Complex> poles, Matrix directions) {
    Matrix vectors =
        new ShiftedSolver(model.a())
            .solve(poles::get, algebra.multiply(model.b().toComplex(), directions));
    List<Matrix> columns = new ArrayList<>();
    for (int k = 0; k < poles.size(); k++) {
      Matrix re = vectors.selectColumns(k).realPart();
      Matrix im = vectors.selectColumns(k).imaginaryPart();
      columns.addAll(
          Modes.states(poles.get(k)) == 2
              ? List.of(re, im)
              : List.of(re.norm() >= im.norm() ? re : im));
    }
    Matrix all = Matrix.real(model.order(), columns.size(), (i, j) -> columns.get(j).re(i, 0));
    if (!all.isFinite()) {
      throw new NoAnswerException(
          NoAnswerException.Reason.NOT_CONVERGED, "an interpolation point is a pole");
    }
    return algebra.qr(all).q();
  }
}
