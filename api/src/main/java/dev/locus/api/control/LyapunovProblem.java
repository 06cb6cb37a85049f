package dev.locus.api.control;

import dev.locus.api.Problem;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * AXEᴴ + EXAᴴ + Q = 0 or, in discrete time, AXAᴴ − EXEᴴ + Q = 0. Q need not be Hermitian. The
 * default method is exact unless a matrix is in floating point.
 */
public final class LyapunovProblem implements Problem<MatrixSolution> {
  private final MatrixValue a;
  private final MatrixValue q;
  private final Optional<MatrixValue> e;
  private final Optional<MatrixValue> initialState;
  private final Time time;
  private final boolean transposed;

  private LyapunovProblem(
      MatrixValue a,
      MatrixValue q,
      Optional<MatrixValue> e,
      Optional<MatrixValue> initialState,
      Time time,
      boolean transposed) {
    this.a = a;
    this.q = q;
    this.e = e;
    this.initialState = initialState;
    this.time = time;
    this.transposed = transposed;
  }

  /** AX + XAᴴ + Q = 0. */
  public static LyapunovProblem of(MatrixValue a, MatrixValue q) {
    Shapes.requireSquare("A", a);
    Shapes.require("Q", q, a.rows(), a.rows(), "A");
    return new LyapunovProblem(a, q, Optional.empty(), Optional.empty(), Time.CONTINUOUS, false);
  }

  /** AX + XAᴴ + Q = 0 in floating point. */
  public static LyapunovProblem of(Matrix a, Matrix q) {
    return of(MatrixValue.of(a), MatrixValue.of(q));
  }

  /** This equation with an invertible E. */
  public LyapunovProblem withE(MatrixValue e) {
    Shapes.require("E", e, a.rows(), a.rows(), "A");
    return new LyapunovProblem(a, q, Optional.of(e), initialState, time, transposed);
  }

  /**
   * This equation with a column c, for which the solution also gives the cost (Ec)ᴴX(Ec). For the
   * transposed equation and a stable A, that is the integral or sum of xᴴQx along the motion from x
   * = c.
   */
  public LyapunovProblem withInitialState(MatrixValue c) {
    Shapes.require("c", c, a.rows(), 1, "A");
    return new LyapunovProblem(a, q, e, Optional.of(c), time, transposed);
  }

  public LyapunovProblem withTime(Time time) {
    return new LyapunovProblem(a, q, e, initialState, time, transposed);
  }

  /** This equation with Aᴴ and Eᴴ in the places of A and E, as in Djaferis: AᴴX + XA + Q = 0. */
  public LyapunovProblem withTransposed(boolean transposed) {
    return new LyapunovProblem(a, q, e, initialState, time, transposed);
  }

  public MatrixValue a() {
    return a;
  }

  public MatrixValue q() {
    return q;
  }

  public Optional<MatrixValue> e() {
    return e;
  }

  public Optional<MatrixValue> initialState() {
    return initialState;
  }

  public Time time() {
    return time;
  }

  public boolean transposed() {
    return transposed;
  }

  /** All its matrices. */
  public List<MatrixValue> matrices() {
    return Stream.of(Stream.of(a, q), e.stream(), initialState.stream()).flatMap(s -> s).toList();
  }

  /** The equation as text, with ' for the conjugate transpose. */
  public String equation() {
    String form =
        time == Time.CONTINUOUS
            ? (transposed ? "A'XE + E'XA" : "AXE' + EXA'")
            : (transposed ? "A'XA - E'XE" : "AXA' - EXE'");
    return (e.isPresent() ? form : form.replaceAll("E'?", "")) + " + Q = 0";
  }

  @Override
  public String kind() {
    return "lyapunov";
  }

  @Override
  public String defaultMethod() {
    return MatrixSolution.defaultMethod(matrices());
  }

  @Override
  public Class<MatrixSolution> resultType() {
    return MatrixSolution.class;
  }
}
