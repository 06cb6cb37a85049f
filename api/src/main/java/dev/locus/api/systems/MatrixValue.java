package dev.locus.api.systems;

import dev.locus.api.BadInputException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.math.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable matrix as it was given or found: in floating point, exact, or with parameters. */
public final class MatrixValue {
  /** What the entries are. */
  public enum Kind {
    /** Real or complex doubles. */
    FLOATING,
    /** Elements of Q(i). */
    EXACT,
    /** Rational functions, of which at least one is no constant. */
    PARAMETRIC
  }

  /**
   * Gives the entry at a position, counted from 0.
   *
   * @param <T> the entries
   */
  @FunctionalInterface
  public interface Entries<T> {
    T at(int row, int column);
  }

  private final int rows;
  private final int columns;
  // Only the field for this matrix's kind is filled; the lists run row by row.
  private final @Nullable Matrix floating;
  private final List<GaussianRational> numbers;
  private final List<RationalFunction> functions;

  private MatrixValue(
      int rows,
      int columns,
      @Nullable Matrix floating,
      List<GaussianRational> numbers,
      List<RationalFunction> functions) {
    this.rows = rows;
    this.columns = columns;
    this.floating = floating;
    this.numbers = numbers;
    this.functions = functions;
  }

  /** A matrix in floating point. */
  public static MatrixValue of(Matrix matrix) {
    return new MatrixValue(matrix.rows(), matrix.columns(), matrix, List.of(), List.of());
  }

  /** The exact matrix with these rows of integers. */
  public static MatrixValue ofIntegers(long[]... rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != columns) {
        throw new BadInputException(
            "row " + (i + 1) + " has " + rows[i].length + " entries, but row 1 has " + columns);
      }
    }
    return ofRationals(rows.length, columns, (i, j) -> Rational.of(rows[i][j]));
  }

  /** An exact real matrix. */
  public static MatrixValue ofRationals(int rows, int columns, Entries<Rational> entries) {
    return ofExact(rows, columns, (i, j) -> GaussianRational.of(entries.at(i, j)));
  }

  /** An exact matrix over Q(i). */
  public static MatrixValue ofExact(int rows, int columns, Entries<GaussianRational> entries) {
    return new MatrixValue(rows, columns, null, tabulate(rows, columns, entries), List.of());
  }

  /** A matrix of rational functions; an exact one if all are constant. */
  public static MatrixValue ofFunctions(int rows, int columns, Entries<RationalFunction> entries) {
    List<RationalFunction> functions = tabulate(rows, columns, entries);
    List<GaussianRational> constants =
        functions.stream().flatMap(f -> f.constant().stream()).toList();
    return constants.size() == functions.size()
        ? new MatrixValue(rows, columns, null, constants, List.of())
        : new MatrixValue(rows, columns, null, List.of(), functions);
  }

  /** The exact zero matrix. */
  public static MatrixValue zero(int rows, int columns) {
    return ofExact(rows, columns, (i, j) -> GaussianRational.ZERO);
  }

  /** The exact identity matrix. */
  public static MatrixValue identity(int size) {
    return ofExact(size, size, (i, j) -> i == j ? GaussianRational.ONE : GaussianRational.ZERO);
  }

  /**
   * The kind in which these matrices can be combined: parametric if one is, else floating if one
   * is.
   */
  public static Kind commonKind(Collection<MatrixValue> matrices) {
    List<Kind> kinds = matrices.stream().map(MatrixValue::kind).toList();
    return Stream.of(Kind.PARAMETRIC, Kind.FLOATING)
        .filter(kinds::contains)
        .findFirst()
        .orElse(Kind.EXACT);
  }

  public Kind kind() {
    return floating != null ? Kind.FLOATING : functions.isEmpty() ? Kind.EXACT : Kind.PARAMETRIC;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** Whether no entry has an imaginary part. */
  public boolean isReal() {
    return (floating == null || !floating.isComplex() || floating.imaginaryPart().maxAbs() == 0)
        && numbers.stream().allMatch(GaussianRational::isReal)
        && functions.stream()
            .flatMap(
                f ->
                    Stream.concat(f.numerator().terms().stream(), f.denominator().terms().stream()))
            .allMatch(term -> term.coefficient().isReal());
  }

  /** The names of the parameters. */
  public List<String> parameters() {
    return functions.stream().flatMap(f -> f.numerator().variables().stream()).distinct().toList();
  }

  /**
   * The entries, rounded to doubles. One beyond their range becomes infinite.
   *
   * @throws BadInputException if there are parameters
   */
  public Matrix toMatrix() {
    if (floating != null) {
      return floating;
    }
    return isReal()
        ? Matrix.real(rows, columns, (i, j) -> exact(i, j).re().doubleValue())
        : Matrix.complex(rows, columns, (i, j) -> exact(i, j).toComplex());
  }

  /**
   * An entry as an exact number. A double stands for the decimal that it prints as: 0.1 is 1/10.
   *
   * @throws BadInputException if there are parameters
   */
  public GaussianRational exact(int row, int column) {
    if (floating != null) {
      return new GaussianRational(
          Rational.of(BigDecimal.valueOf(floating.re(row, column))),
          Rational.of(BigDecimal.valueOf(floating.im(row, column))));
    } else if (!functions.isEmpty()) {
      throw new BadInputException(
          "numbers are needed here, but there are the parameters "
              + String.join(", ", parameters()));
    }
    return numbers.get(index(row, column));
  }

  /** An entry of any kind, as a function of the parameters. */
  public RationalFunction function(int row, int column) {
    return functions.isEmpty()
        ? RationalFunction.of(exact(row, column))
        : functions.get(index(row, column));
  }

  /** An entry as text that reads back as the same value. */
  public String text(int row, int column) {
    return switch (kind()) {
      case FLOATING -> toMatrix().get(row, column).toString();
      case EXACT -> exact(row, column).toString();
      case PARAMETRIC -> function(row, column).toString();
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MatrixValue that
        && rows == that.rows
        && columns == that.columns
        && Objects.equals(floating, that.floating)
        && numbers.equals(that.numbers)
        && functions.equals(that.functions);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows, floating, numbers, functions);
  }

  /** A list of rows. */
  @Override
  public String toString() {
    return IntStream.range(0, rows)
        .mapToObj(i -> IntStream.range(0, columns).mapToObj(j -> text(i, j)).toList())
        .toList()
        .toString();
  }

  private int index(int row, int column) {
    return row * columns + Objects.checkIndex(column, columns);
  }

  private static <T> List<T> tabulate(int rows, int columns, Entries<T> entries) {
    List<T> all = new ArrayList<>(Math.multiplyExact(rows, columns));
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        all.add(entries.at(i, j));
      }
    }
    return all;
  }
}
