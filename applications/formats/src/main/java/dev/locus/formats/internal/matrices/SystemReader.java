package dev.locus.formats.internal.matrices;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Shapes;
import dev.locus.api.math.Rational;
import dev.locus.api.systems.LinearSystem;
import dev.locus.api.systems.MatrixValue;
import dev.locus.api.systems.TransferFunction;
import dev.locus.exact.internal.ring.RationalFunctions;
import dev.locus.exact.internal.ring.RationalFunctions.Element;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Builds a system from a transfer function, a state-space model or a second-order model. */
public final class SystemReader {
  /** The matrices that a system's file may hold. */
  public static final List<String> NAMES = List.of("A", "B", "C", "D", "E", "num", "den", "M", "K");

  private SystemReader() {}

  public static LinearSystem read(MatrixSet set) {
    return set.check(
            () -> {
              if (set.has("A")) {
                return stateSpace(set);
              } else if (set.has("num") || set.has("den")) {
                set.allowOnly("num", "den");
                return transferFunction(set.column("num"), set.column("den"));
              }
              return set.has("M") || set.has("K") ? secondOrder(set) : stateSpace(set);
            })
        .withTime(set.time());
  }

  private static LinearSystem stateSpace(MatrixSet set) {
    set.allowOnly("A", "B", "C", "D", "E");
    MatrixValue a = set.get("A");
    Shapes.requireSquare("A", a);
    MatrixValue b =
        set.has("B") || set.has("C") ? set.get("B", a.rows()) : MatrixValue.zero(a.rows(), 0);
    MatrixValue c = b.columns() > 0 ? set.get("C") : MatrixValue.zero(0, a.rows());
    boolean direct =
        set.find("D")
            .filter(d -> d.rows() * d.columns() > 1 || !d.text(0, 0).equals("0"))
            .isPresent();
    LinearSystem system =
        LinearSystem.of(
            a, b, c, direct ? set.get("D", c.rows()) : MatrixValue.zero(c.rows(), b.columns()));
    return set.find("E").map(system::withE).orElse(system);
  }

  /** M x″ + D x′ + K x = B u, y = C x, with the state (x, x′). The damping may be called E. */
  private static LinearSystem secondOrder(MatrixSet set) {
    MatrixValue mass = set.get("M");
    Shapes.requireSquare("M", mass);
    int n = mass.rows();
    MatrixLimits.require("the first-order form", 2L * n, 2L * n);
    if (set.has("D") && set.has("E")) {
      throw new BadInputException("a second-order system has one damping matrix, D or E, not both");
    }
    String dampingName = set.has("E") ? "E" : "D";
    MatrixValue zero = MatrixValue.zero(n, n);
    MatrixValue damping = set.find(dampingName).orElse(zero);
    MatrixValue b = set.get("B", n);
    MatrixValue c = set.get("C");
    Shapes.require("K", set.get("K"), n, n, "M");
    Shapes.require(dampingName, damping, n, n, "M");
    Shapes.require("B", b, n, b.columns(), "M");
    Shapes.require("C", c, c.rows(), n, "M");
    MatrixValue identity = MatrixValue.identity(n);
    return LinearSystem.of(
            Blocks.above(
                Blocks.beside(zero, identity), Blocks.negate(Blocks.beside(set.get("K"), damping))),
            Blocks.above(MatrixValue.zero(n, b.columns()), b),
            Blocks.beside(c, MatrixValue.zero(c.rows(), n)),
            MatrixValue.zero(c.rows(), b.columns()))
        .withE(Blocks.above(Blocks.beside(identity, zero), Blocks.beside(zero, mass)));
  }

  private static LinearSystem transferFunction(MatrixValue num, MatrixValue den) {
    Shapes.requireFinite("num", num);
    Shapes.requireFinite("den", den);
    MatrixLimits.require("the realisation", den.rows(), den.rows());
    MatrixValue both = Blocks.above(num, den);
    if (both.isReal() && both.parameters().isEmpty()) {
      return LinearSystem.of(
          new TransferFunction(
              coefficients(num, i -> num.exact(i, 0).re()),
              coefficients(den, i -> den.exact(i, 0).re())));
    }
    RationalFunctions field = RationalFunctions.complex(both.parameters());
    return controllerForm(
        field,
        coefficients(num, i -> field.valueOf(num.function(i, 0))).stream()
            .dropWhile(field::isZero)
            .toList(),
        coefficients(den, i -> field.valueOf(den.function(i, 0))).stream()
            .dropWhile(field::isZero)
            .toList());
  }

  /**
   * The form of {@link LinearSystem#of(TransferFunction)}, for complex or parametric coefficients.
   */
  private static LinearSystem controllerForm(
      RationalFunctions field, List<Element> num, List<Element> den) {
    int n = den.size() - 1;
    if (n < 1 || num.size() > den.size()) {
      throw new BadInputException(
          "den must have degree 1 at least, and no lower a degree than num");
    }
    int padding = den.size() - num.size();
    IntFunction<Element> above =
        k -> k < padding ? field.zero() : field.divide(num.get(k - padding), den.get(0));
    IntFunction<Element> below = k -> field.divide(den.get(k), den.get(0));
    return LinearSystem.of(
        MatrixValue.ofFunctions(
            n,
            n,
            (i, j) ->
                (i == 0
                        ? field.negate(below.apply(j + 1))
                        : i == j + 1 ? field.one() : field.zero())
                    .toFunction()),
        MatrixValue.ofRationals(n, 1, (i, j) -> i == 0 ? Rational.ONE : Rational.ZERO),
        MatrixValue.ofFunctions(
            1,
            n,
            (i, j) ->
                field
                    .subtract(
                        above.apply(j + 1), field.multiply(above.apply(0), below.apply(j + 1)))
                    .toFunction()),
        MatrixValue.ofFunctions(1, 1, (i, j) -> above.apply(0).toFunction()));
  }

  private static <T> List<T> coefficients(MatrixValue column, IntFunction<T> entry) {
    return IntStream.range(0, column.rows()).mapToObj(entry).toList();
  }
}
