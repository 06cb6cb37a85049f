package dev.locus.api.systems;

import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The system E x′ = Ax + Bu, y = Cx + Du, where x′ is the derivative or the next state. Its
 * matrices stay exact if they were given so; {@link MatrixValue#toMatrix} rounds them.
 */
public final class LinearSystem {
  private final MatrixValue a;
  private final MatrixValue b;
  private final MatrixValue c;
  private final MatrixValue d;
  private final Optional<MatrixValue> e;
  private final Time time;
  private final Optional<TransferFunction> transferFunction;

  private LinearSystem(
      MatrixValue a,
      MatrixValue b,
      MatrixValue c,
      MatrixValue d,
      Optional<MatrixValue> e,
      Time time,
      Optional<TransferFunction> transferFunction) {
    Shapes.requireSquare("A", a);
    Shapes.require("B", b, a.rows(), b.columns(), "A");
    Shapes.require("C", c, c.rows(), a.rows(), "A");
    Shapes.require("D", d, c.rows(), b.columns(), "C and B");
    e.ifPresent(present -> Shapes.require("E", present, a.rows(), a.rows(), "A"));
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.time = time;
    this.transferFunction = transferFunction;
  }

  /** A system in continuous time, without E. */
  public static LinearSystem of(MatrixValue a, MatrixValue b, MatrixValue c, MatrixValue d) {
    return new LinearSystem(a, b, c, d, Optional.empty(), Time.CONTINUOUS, Optional.empty());
  }

  /** A system in continuous time and floating point, without E. */
  public static LinearSystem of(Matrix a, Matrix b, Matrix c, Matrix d) {
    return of(MatrixValue.of(a), MatrixValue.of(b), MatrixValue.of(c), MatrixValue.of(d));
  }

  /**
   * The exact controller form of a transfer function in continuous time, as MATLAB's tf2ss gives
   * it.
   */
  public static LinearSystem of(TransferFunction function) {
    List<Rational> den = function.denominator();
    List<Rational> num =
        new ArrayList<>(
            Collections.nCopies(den.size() - function.numerator().size(), Rational.ZERO));
    num.addAll(function.numerator());
    int n = den.size() - 1;
    Rational lead = den.get(0);
    Rational direct = num.get(0).dividedBy(lead);
    return new LinearSystem(
        MatrixValue.ofRationals(
            n,
            n,
            (i, j) ->
                i == 0
                    ? den.get(j + 1).dividedBy(lead).negate()
                    : i == j + 1 ? Rational.ONE : Rational.ZERO),
        MatrixValue.ofRationals(n, 1, (i, j) -> i == 0 ? Rational.ONE : Rational.ZERO),
        MatrixValue.ofRationals(
            1, n, (i, j) -> num.get(j + 1).minus(direct.times(den.get(j + 1))).dividedBy(lead)),
        MatrixValue.ofRationals(1, 1, (i, j) -> direct),
        Optional.empty(),
        Time.CONTINUOUS,
        Optional.of(function));
  }

  /** This system with a matrix E, which solvers need to be invertible. */
  public LinearSystem withE(MatrixValue e) {
    return new LinearSystem(a, b, c, d, Optional.of(e), time, Optional.empty());
  }

  /** The same matrices in this time. */
  public LinearSystem withTime(Time time) {
    return new LinearSystem(a, b, c, d, e, time, transferFunction);
  }

  public MatrixValue a() {
    return a;
  }

  public MatrixValue b() {
    return b;
  }

  public MatrixValue c() {
    return c;
  }

  public MatrixValue d() {
    return d;
  }

  /** E; empty for the identity. */
  public Optional<MatrixValue> e() {
    return e;
  }

  public Time time() {
    return time;
  }

  /** The transfer function, if the system was given by one. */
  public Optional<TransferFunction> transferFunction() {
    return transferFunction;
  }

  public int states() {
    return a.rows();
  }

  public int inputs() {
    return b.columns();
  }

  public int outputs() {
    return c.rows();
  }

  /** A, B, C, D and, if there is one, E. */
  public List<MatrixValue> matrices() {
    return Stream.concat(Stream.of(a, b, c, d), e.stream()).toList();
  }

  /** The {@link MatrixValue#commonKind common kind} of its matrices. */
  public MatrixValue.Kind kind() {
    return MatrixValue.commonKind(matrices());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearSystem that
        && time == that.time
        && matrices().equals(that.matrices());
  }

  @Override
  public int hashCode() {
    return Objects.hash(time, matrices());
  }

  /** {@code continuous time, 2 states, 1 input, 1 output}. */
  @Override
  public String toString() {
    return time
        + " time, "
        + Numerals.count(states(), "state")
        + ", "
        + Numerals.count(inputs(), "input")
        + ", "
        + Numerals.count(outputs(), "output");
  }
}
