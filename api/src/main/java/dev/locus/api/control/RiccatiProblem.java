package dev.locus.api.control;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.Time;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Asks for the stabilising solution of AᴴXE + EᴴXA − (EᴴXB + S)R⁻¹(BᴴXE + Sᴴ) + Q = 0 or, in
 * discrete time, of AᴴXA − EᴴXE − (AᴴXB + S)(R + BᴴXB)⁻¹(BᴴXA + Sᴴ) + Q = 0. Q and R are Hermitian.
 * It is solved in floating point unless digits are asked for.
 */
public final class RiccatiProblem implements Problem<RiccatiSolution> {
  /** The most digits that can be asked for. */
  public static final int MAX_DIGITS = 100_000;

  private final List<MatrixValue> abqr;
  private final Optional<MatrixValue> s;
  private final Optional<MatrixValue> e;
  private final Time time;
  private final OptionalInt digits;

  private RiccatiProblem(
      List<MatrixValue> abqr,
      Optional<MatrixValue> s,
      Optional<MatrixValue> e,
      Time time,
      OptionalInt digits) {
    this.abqr = abqr;
    this.s = s;
    this.e = e;
    this.time = time;
    this.digits = digits;
  }

  /** AᴴX + XA − XBR⁻¹BᴴX + Q = 0. */
  public static RiccatiProblem of(MatrixValue a, MatrixValue b, MatrixValue q, MatrixValue r) {
    Shapes.requireSquare("A", a);
    Shapes.require("B", b, a.rows(), b.columns(), "A");
    Shapes.require("Q", q, a.rows(), a.rows(), "A");
    Shapes.require("R", r, b.columns(), b.columns(), "B");
    Shapes.requireSquare("R", r);
    return new RiccatiProblem(
        List.of(a, b, q, r),
        Optional.empty(),
        Optional.empty(),
        Time.CONTINUOUS,
        OptionalInt.empty());
  }

  /** The same, from floating-point matrices. */
  public static RiccatiProblem of(Matrix a, Matrix b, Matrix q, Matrix r) {
    return of(MatrixValue.of(a), MatrixValue.of(b), MatrixValue.of(q), MatrixValue.of(r));
  }

  /** This equation with a cross term. */
  public RiccatiProblem withS(MatrixValue s) {
    Shapes.require("S", s, b().rows(), b().columns(), "B");
    return new RiccatiProblem(abqr, Optional.of(s), e, time, digits);
  }

  /** This equation with an invertible E. */
  public RiccatiProblem withE(MatrixValue e) {
    Shapes.require("E", e, a().rows(), a().rows(), "A");
    return new RiccatiProblem(abqr, s, Optional.of(e), time, digits);
  }

  public RiccatiProblem withTime(Time time) {
    return new RiccatiProblem(abqr, s, e, time, digits);
  }

  /** Asks for this many significant decimal digits, with a proved bound on the error. */
  public RiccatiProblem withDigits(int digits) {
    if (digits < 1 || digits > MAX_DIGITS) {
      throw new BadInputException("digits must be from 1 to " + MAX_DIGITS + ", not " + digits);
    }
    return new RiccatiProblem(abqr, s, e, time, OptionalInt.of(digits));
  }

  public MatrixValue a() {
    return abqr.get(0);
  }

  public MatrixValue b() {
    return abqr.get(1);
  }

  public MatrixValue q() {
    return abqr.get(2);
  }

  public MatrixValue r() {
    return abqr.get(3);
  }

  public Optional<MatrixValue> s() {
    return s;
  }

  public Optional<MatrixValue> e() {
    return e;
  }

  public Time time() {
    return time;
  }

  public OptionalInt digits() {
    return digits;
  }

  /** The equation as text, with ' for the conjugate transpose. */
  public String equation() {
    String form =
        time == Time.CONTINUOUS
            ? "A'XE + E'XA - (E'XB + S)R^-1(B'XE + S')"
            : "A'XA - E'XE - (A'XB + S)(R + B'XB)^-1(B'XA + S')";
    form = s.isPresent() ? form : form.replaceAll("\\(([A-Z']+) \\+ S'?\\)", "$1");
    return (e.isPresent() ? form : form.replaceAll("E'?", "")) + " + Q = 0";
  }

  @Override
  public String kind() {
    return "riccati";
  }

  @Override
  public String defaultMethod() {
    return digits.isPresent() ? "kleinman" : "schur";
  }

  @Override
  public Class<RiccatiSolution> resultType() {
    return RiccatiSolution.class;
  }
}
