package dev.locus.vanishing.internal.rows;

import dev.locus.api.BadInputException;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.RowFold;
import dev.locus.api.table.RowBlock;
import dev.locus.api.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Some rows of a table, seen through a space of terms.
 *
 * @param table the table
 * @param selection the rows in use
 * @param rows their number, or a bound on it
 * @param space the terms' meaning
 * @param context the run
 */
public record Data(Table table, RowSelection selection, long rows, Space space, Context context) {
  /** The same data with fewer rows. */
  public Data restrictedTo(RowSelection fewer, long count) {
    return new Data(table, selection.and(fewer), count, space, context);
  }

  /**
   * The triangular factor of the terms' evaluation matrix, with the space's target as a last
   * column: one pass over the rows.
   */
  public Matrix factor(List<Term> terms) {
    TermValues design = new TermValues(space, terms, selection);
    Matrix real = context.rowEngine(table).factor(table, design, context);
    if (!real.isFinite() || real.maxAbs() > 1e150) {
      throw new BadInputException(
          "the terms of degree "
              + terms.stream().mapToInt(term -> term.monomial().degree()).max().orElse(0)
              + " overflow floating point; use --scale standard or a lower --max-degree");
    }
    int width = design.width();
    // [Re A, Im A] = QR gives A = Q (R₁ + iR₂), so the small matrix has the factor of A.
    return space.complex()
        ? context
            .linearAlgebra(width)
            .qr(
                Matrix.complex(
                    2 * width, width, (i, j) -> new Complex(real.re(i, j), real.re(i, width + j))))
            .r()
        : real;
  }

  /**
   * The scaled variables, one array a row with any imaginary parts after the real ones, for methods
   * that need all rows at once.
   */
  public List<double[]> points() {
    return context
        .rowEngine(table)
        .fold(table, new Gather(space.coordinates(), selection), context);
  }

  @SuppressWarnings("NonApiType") // a partial result must be Serializable, which List is not
  private record Gather(Coordinates coordinates, RowSelection selection)
      implements RowFold<ArrayList<double[]>> {
    @Override
    public ArrayList<double[]> start() {
      return new ArrayList<>();
    }

    @Override
    public ArrayList<double[]> add(ArrayList<double[]> points, RowBlock block) {
      for (int row : selection.within(block, 0, block.rows())) {
        DoubleStream re =
            coordinates.axes().stream()
                .mapToDouble(
                    axis -> (block.re(axis.column())[row] - axis.centre().re()) / axis.unit());
        DoubleStream im =
            coordinates.axes().stream()
                .filter(axis -> block.isComplex())
                .mapToDouble(
                    axis -> (block.im(axis.column())[row] - axis.centre().im()) / axis.unit());
        points.add(DoubleStream.concat(re, im).toArray());
      }
      return points;
    }

    @Override
    public ArrayList<double[]> merge(ArrayList<double[]> earlier, ArrayList<double[]> later) {
      earlier.addAll(later);
      return earlier;
    }
  }
}
