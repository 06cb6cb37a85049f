package dev.locus.formulas.internal.theory;

import dev.locus.exact.internal.free.FreePolynomial;
import dev.locus.exact.internal.linear.FieldMatrix;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A block matrix of polynomials. A formula without blocks has one entry.
 *
 * @param entries the rows, which are of one length
 * @param <C> the coefficients
 */
public record Blocks<C>(List<List<FreePolynomial<C>>> entries) {
  static <C> Blocks<C> of(FreePolynomial<C> entry) {
    return new Blocks<>(List.of(List.of(entry)));
  }

  static <C> Blocks<C> of(int rows, int columns, FieldMatrix.Entries<FreePolynomial<C>> entries) {
    return new Blocks<>(
        IntStream.range(0, rows)
            .mapToObj(i -> IntStream.range(0, columns).mapToObj(j -> entries.at(i, j)).toList())
            .toList());
  }

  public int rows() {
    return entries.size();
  }

  public int columns() {
    return entries.get(0).size();
  }

  public FreePolynomial<C> get(int row, int column) {
    return entries.get(row).get(column);
  }

  public boolean isSingle() {
    return rows() == 1 && columns() == 1;
  }

  /** Whether it is a multiple of an identity of any size. */
  boolean isScalar() {
    return isSingle() && get(0, 0).isConstant();
  }

  /** The entries, row by row. */
  public List<FreePolynomial<C>> all() {
    return entries.stream().flatMap(List::stream).toList();
  }

  /** The row and column, from 1, of an index into {@link #all}; empty if there is one entry. */
  public List<Integer> position(int index) {
    return isSingle() ? List.of() : List.of(index / columns() + 1, index % columns() + 1);
  }

  /** The rows, with each entry converted. */
  public <T> List<List<T>> map(Function<FreePolynomial<C>, T> convert) {
    return entries.stream().map(row -> row.stream().map(convert).toList()).toList();
  }
}
