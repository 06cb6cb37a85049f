package dev.locus.reduction.internal;

import dev.locus.Locus;
import dev.locus.api.Settings;
import dev.locus.api.control.GramianProblem;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import dev.locus.api.reduction.Reduction;
import dev.locus.api.reduction.ReductionOptions;
import dev.locus.api.reduction.ReductionProblem;
import dev.locus.api.spi.LinearAlgebra;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.TransferFunction;
import dev.locus.numeric.internal.ejml.EjmlBackend;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Models for tests, and checks of a reduction that share no code with it. */
final class Models {
  static final Locus LOCUS = Locus.withDefaults();

  static final LinearAlgebra ALGEBRA = new EjmlBackend();

  private Models() {}

  /** A transfer function from coefficients separated by spaces. */
  static LinearSystem of(String numerator, String denominator) {
    Function<String, List<Rational>> parse =
        text -> Arrays.stream(text.split(" ")).map(Rational::parse).toList();
    return LinearSystem.of(new TransferFunction(parse.apply(numerator), parse.apply(denominator)));
  }

  /** A stable model: a skew-symmetric matrix less a positive diagonal one. */
  static LinearSystem random(long seed, int states, int inputs, int outputs) {
    Random random = new Random(seed);
    Matrix mixing = Matrix.real(states, states, (i, j) -> random.nextGaussian());
    return LinearSystem.of(
        mixing
            .minus(mixing.transpose())
            .minus(Matrix.identity(states).scaleRows(i -> 0.1 + 0.2 * i)),
        Matrix.real(states, inputs, (i, j) -> random.nextGaussian()),
        Matrix.real(outputs, states, (i, j) -> random.nextGaussian()),
        Matrix.zero(outputs, inputs));
  }

  static Reduction reduce(LinearSystem system, int order, String method) {
    return LOCUS.solve(
        new ReductionProblem(system, ReductionOptions.defaults().withOrder(order)),
        Settings.defaults().withMethod(method));
  }

  /** The H2 norm of the difference, from the controllability Gramian of the error system. */
  static double gramianError(LinearSystem first, LinearSystem second) {
    int n = first.states();
    int all = n + second.states();
    BinaryOperator<Matrix> diagonal =
        (a, b) ->
            Matrix.real(
                all,
                all,
                (i, j) -> i < n && j < n ? a.re(i, j) : i >= n && j >= n ? b.re(i - n, j - n) : 0);
    Matrix[] b = {first.b().toMatrix(), second.b().toMatrix()};
    Matrix[] c = {first.c().toMatrix(), second.c().toMatrix()};
    Matrix output =
        Matrix.real(first.outputs(), all, (i, j) -> j < n ? c[0].re(i, j) : -c[1].re(i, j - n));
    LinearSystem error =
        LinearSystem.of(
                diagonal.apply(first.a().toMatrix(), second.a().toMatrix()),
                Matrix.real(
                    all, first.inputs(), (i, j) -> i < n ? b[0].re(i, j) : b[1].re(i - n, j)),
                output,
                first.d().toMatrix().times(0))
            .withTime(first.time());
    LinearSystem withE =
        first
            .e()
            .map(
                e ->
                    error.withE(
                        MatrixValue.of(diagonal.apply(e.toMatrix(), Matrix.identity(all - n)))))
            .orElse(error);
    return ALGEBRA
        .multiply(output, LOCUS.solve(new GramianProblem(withE)).controllability())
        .norm();
  }

  /** C(sI − A)⁻ᵏB: the strictly proper part for k = 1, and its negated derivative for k = 2. */
  static Complex moment(LinearSystem system, Complex s, int k) {

    Matrix a = system.a().toMatrix();
    Matrix shifted =
        Matrix.complex(
            a.rows(), a.rows(), (i, j) -> (i == j ? s : Complex.ZERO).minus(a.get(i, j)));
    Matrix x = system.b().toMatrix();
    for (int power = 0; power < k; power++) {
      x = ALGEBRA.solve(shifted, x);
    }
    return ALGEBRA.multiply(system.c().toMatrix(), x).get(0, 0);
  }
}
