package dev.locus.api.control;

import dev.locus.api.Problem;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import java.util.List;

/**
 * AX + XB = C or, in discrete time, AXB + X = C, for a rectangular X. The default method is exact
 * unless a matrix is in floating point.
 */
public final class SylvesterProblem implements Problem<MatrixSolution> {
  private final MatrixValue a;
  private final MatrixValue b;
  private final MatrixValue c;
  private final Time time;

  private SylvesterProblem(MatrixValue a, MatrixValue b, MatrixValue c, Time time) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.time = time;
  }

  /** AX + XB = C. */
  public static SylvesterProblem of(MatrixValue a, MatrixValue b, MatrixValue c) {
    Shapes.requireSquare("A", a);
    Shapes.requireSquare("B", b);
    Shapes.require("C", c, a.rows(), b.rows(), "A and B");
    return new SylvesterProblem(a, b, c, Time.CONTINUOUS);
  }

  /** AX + XB = C in floating point. */
  public static SylvesterProblem of(Matrix a, Matrix b, Matrix c) {
    return of(MatrixValue.of(a), MatrixValue.of(b), MatrixValue.of(c));
  }

  public SylvesterProblem withTime(Time time) {
    return new SylvesterProblem(a, b, c, time);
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

  public Time time() {
    return time;
  }

  /** A, B and C. */
  public List<MatrixValue> matrices() {
    return List.of(a, b, c);
  }

  /** The equation as text. */
  public String equation() {
    return time == Time.CONTINUOUS ? "AX + XB = C" : "AXB + X = C";
  }

  @Override
  public String kind() {
    return "sylvester";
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
