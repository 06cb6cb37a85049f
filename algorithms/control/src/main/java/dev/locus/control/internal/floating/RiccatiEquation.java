package dev.locus.control.internal.floating;

import dev.locus.api.BadInputException;
import dev.locus.api.control.RiccatiProblem;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A Riccati equation in floating point. */
record RiccatiEquation(
    Matrix a,
    Matrix b,
    Matrix q,
    Matrix r,
    Matrix s,
    Optional<Descriptor> descriptor,
    Time time,
    Numerics numerics) {
  /** The asymmetry, relative to the norm, that passes for rounding. */
  private static final double ASYMMETRY = 1e-10;

  /**
   * A candidate with what follows from it.
   *
   * @param closedLoop (A − BK)E⁻¹
   * @param scale the sum of the norms of the terms
   * @param noise about the rounding error in each diagonal entry of the residual
   */
  record Iterate(
      Matrix x, Matrix gain, Matrix closedLoop, Matrix residual, double scale, Matrix noise) {
    double relativeResidual() {
      return Numerics.relative(residual.norm(), scale);
    }
  }

  /** E with its inverse. */
  record Descriptor(Matrix e, Matrix inverse) {}

  static RiccatiEquation of(RiccatiProblem problem, Numerics numerics, List<String> warnings) {
    Matrix b = Shapes.floating("B", problem.b());
    Matrix s =
        problem
            .s()
            .map(given -> Shapes.floating("S", given))
            .orElseGet(() -> Matrix.zero(b.rows(), b.columns()));
    Optional<Descriptor> descriptor =
        problem
            .e()
            .map(given -> Shapes.floating("E", given))
            .map(e -> new Descriptor(e, numerics.inverse("E", e, warnings)));
    return new RiccatiEquation(
        Shapes.floating("A", problem.a()),
        b,
        hermitian("Q", problem.q()),
        hermitian("R", problem.r()),
        s,
        descriptor,
        problem.time(),
        numerics);
  }

  /** The equation without E that has the same X. Its residuals are less accurate. */
  RiccatiEquation standard() {
    return new RiccatiEquation(
        overE(a),
        b,
        standardWeight(q),
        r,
        overE(s.adjoint()).adjoint(),
        Optional.empty(),
        time,
        numerics);
  }

  /** E⁻ᴴWE⁻¹ for a Hermitian W. */
  Matrix standardWeight(Matrix weight) {
    return Numerics.hermitianPart(overE(overE(weight).adjoint()));
  }

  private Matrix overE(Matrix m) {
    return descriptor.map(by -> numerics.times(m, by.inverse())).orElse(m);
  }

  private Matrix timesE(Matrix m) {
    return descriptor.map(by -> numerics.times(m, by.e())).orElse(m);
  }

  /** The Hermitian part of a matrix that differs from it by rounding at most. */
  static Matrix hermitian(String name, MatrixValue value) {
    Matrix m = Shapes.floating(name, value);
    double allowed = ASYMMETRY * m.maxAbs();
    for (int i = 0; i < m.rows(); i++) {
      for (int j = i; j < m.rows(); j++) {
        if (m.get(i, j).minus(m.get(j, i).conjugate()).abs() > allowed) {
          throw new BadInputException(
              String.format(
                  Locale.ROOT,
                  "%1$s must be %2$s, but %1$s[%3$d][%4$d] is %5$s and %1$s[%4$d][%3$d] is %6$s",
                  name,
                  m.isComplex() ? "Hermitian" : "symmetric",
                  i + 1,
                  j + 1,
                  m.get(i, j),
                  m.get(j, i)));
        }
      }
    }
    return Numerics.hermitianPart(m);
  }

  boolean isReal() {
    return Stream.of(a, b, q, r, s).noneMatch(Matrix::isComplex);
  }

  /** The gain and residual at a Hermitian X; empty if the gain does not exist. */
  Optional<Iterate> at(Matrix x) {
    boolean continuous = time == Time.CONTINUOUS;
    Matrix xe = timesE(x);
    Matrix right = continuous ? xe : numerics.times(x, a);
    Matrix linear = numerics.times(a.adjoint(), right);
    Matrix cross = numerics.times(b.adjoint(), right).plus(s.adjoint());
    return numerics
        .solve(continuous ? r : r.plus(numerics.times(b.adjoint(), x, b)), cross)
        .map(
            gain -> {
              List<Matrix> terms =
                  List.of(
                      linear,
                      continuous ? linear.adjoint() : timesE(xe.adjoint()).times(-1),
                      numerics.times(cross.adjoint(), gain).times(-1),
                      q);
              Matrix noise =
                  Matrix.identity(x.rows())
                      .scaleRows(
                          i ->
                              2
                                  * Numerics.EPSILON
                                  * terms.stream().mapToDouble(term -> term.get(i, i).abs()).sum());
              return new Iterate(
                  x,
                  gain,
                  overE(a.minus(numerics.times(b, gain))),
                  Numerics.hermitianPart(terms.stream().reduce(Matrix::plus).orElseThrow()),
                  terms.stream().mapToDouble(Matrix::norm).sum(),
                  noise);
            });
  }

  /**
   * For an equation without E, a matrix of order 2n whose invariant subspace for the left
   * half-plane is spanned by [I; X / {@link #unit}]: the Hamiltonian or, in discrete time, a Cayley
   * transform of the extended pencil, for which neither A nor R need be invertible.
   */
  Optional<Matrix> hamiltonian(List<String> warnings) {
    double unit = unit();
    if (time == Time.CONTINUOUS) {
      Matrix inverse = numerics.inverse("R", r, warnings);
      Matrix f = a.minus(numerics.times(b, inverse, s.adjoint()));
      return Optional.of(
          Numerics.blocks(
              List.of(
                  List.of(f, numerics.times(b, inverse, b.adjoint()).times(-unit)),
                  List.of(
                      numerics.times(s, inverse, s.adjoint()).minus(q).times(1 / unit),
                      f.adjoint().times(-1)))));
    }
    int n = a.rows();
    int m = b.columns();
    Matrix one = Matrix.identity(n);
    Matrix zero = Matrix.zero(n, n);
    Matrix left =
        Numerics.blocks(
            List.of(
                List.of(a, zero, b),
                List.of(q.times(-1 / unit), one, s.times(-1 / unit)),
                List.of(s.adjoint().times(1 / unit), Matrix.zero(m, n), r.times(1 / unit))));
    Matrix right =
        Numerics.blocks(
            List.of(
                List.of(one, zero, Matrix.zero(n, m)),
                List.of(zero, a.adjoint(), Matrix.zero(n, m)),
                List.of(Matrix.zero(m, n), b.adjoint().times(-1), Matrix.zero(m, m))));
    // The pole of the transform is a point of the unit circle, as far from the eigenvalues as may
    // be.
    return Stream.of(Complex.ONE, Complex.of(-1), new Complex(0.6, 0.8))
        .flatMap(
            pole -> {
              Matrix turned =
                  pole.im() == 0
                      ? right.times(pole.re())
                      : Matrix.complex(
                          right.rows(), right.columns(), (i, j) -> right.get(i, j).times(pole));
              return numerics.solve(left.minus(turned), left.plus(turned)).stream();
            })
        .map(transform -> transform.block(0, 0, 2 * n, 2 * n))
        .min(
            Comparator.comparingDouble(
                transform -> transform.norm() * (transform.isComplex() ? 4 : 1)));
  }

  /** A guess at the size of X. */
  double unit() {
    double effort = r.norm() / b.norm() / b.norm();
    return DoubleStream.of(
            Math.sqrt(q.norm())
                * Math.sqrt(time == Time.CONTINUOUS ? effort : Math.max(effort, q.norm())),
            q.norm(),
            effort)
        .filter(size -> size > 1e-150 && size < 1e150)
        .findFirst()
        .orElse(1);
  }
}
