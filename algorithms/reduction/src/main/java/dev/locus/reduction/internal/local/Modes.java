package dev.locus.reduction.internal.local;

import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.reduction.internal.model.StateSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The poles of a real model with the directions of their residues. Of each conjugate pair only the
 * upper pole is kept.
 *
 * @param poles in the left half plane
 * @param inputs a column for each pole
 * @param outputs a column for each pole
 */
record Modes(List<Complex> poles, Matrix inputs, Matrix outputs) {
  /** The modes of a model, with unstable poles reflected. */
  static Modes of(StateSpace model, LinearAlgebra algebra) {
    LinearAlgebra.Eigen eigen = algebra.eigen(model.a());
    int[] upper =
        IntStream.range(0, model.order()).filter(k -> eigen.values().get(k).im() >= 0).toArray();
    return new Modes(
        Arrays.stream(upper)
            .mapToObj(eigen.values()::get)
            .map(pole -> new Complex(-Math.abs(pole.re()), pole.im()))
            .toList(),
        algebra.solve(eigen.vectors(), model.b().toComplex()).transpose().selectColumns(upper),
        algebra.multiply(model.c().toComplex(), eigen.vectors()).selectColumns(upper));
  }

  /** The number of states that a pole stands for. */
  static int states(Complex pole) {
    return pole.im() == 0 ? 1 : 2;
  }

  /** The H2 norm of one mode, up to a constant. */
  double dominance(int k) {
    return inputs.selectColumns(k).norm()
        * outputs.selectColumns(k).norm()
        / Math.sqrt(-poles.get(k).re());
  }

  /**
   * The first modes in a ranking that make up an order. A pair that does not fit gives a real pole.
   */
  Modes select(List<Integer> ranking, int order) {
    List<Complex> chosen = new ArrayList<>();
    for (int left = order; left > 0; left -= states(chosen.get(chosen.size() - 1))) {
      Complex pole = poles.get(ranking.get(chosen.size()));
      chosen.add(states(pole) <= left ? pole : Complex.of(-pole.abs()));
    }
    int[] indices = ranking.stream().limit(chosen.size()).mapToInt(Integer::intValue).toArray();
    return new Modes(chosen, inputs.selectColumns(indices), outputs.selectColumns(indices));
  }
}
