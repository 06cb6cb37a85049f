package dev.locus.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.locus.api.Settings;
import dev.locus.api.math.Matrix;
import dev.locus.api.spi.Context;
import dev.locus.api.spi.DesignMatrix;
import dev.locus.api.spi.RowEngine;
import dev.locus.api.spi.RowFold;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.RowBlock;
import dev.locus.api.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** What every {@link RowEngine} must do. */
public abstract class RowEngineContract {
  /** The engine under test. */
  protected abstract RowEngine engine();

  /** The rows in a form that the engine accepts. */
  protected Table prepare(LocalTable table) {
    return table;
  }

  @Provide
  protected Arbitrary<Matrix> cells() {
    return Combinators.combine(
            Arbitraries.of(0, 1, 3, 63, 513, 8193, 70_001),
            Arbitraries.integers().between(1, 7),
            Arbitraries.longs())
        .as((rows, columns, seed) -> Generators.gaussian(rows, columns, false, new Random(seed)));
  }

  @Property(tries = 20)
  public void factorHasTheGramMatrixOfTheRows(
      @ForAll("cells") Matrix a, @ForAll @IntRange(min = 1, max = 3) int threads) {
    Matrix r = engine().factor(table(a), new Cells(a.columns()), context(threads));
    assertThat(r.rows()).isEqualTo(a.columns());
    MatrixChecks.assertZeroBelow(r, 0);
    MatrixChecks.assertClose(
        MatrixChecks.product(r.transpose(), r),
        MatrixChecks.product(a.transpose(), a),
        1e-12 * a.norm() * a.norm());
  }

  @Example
  public void factorKeepsWhatTheGramMatrixLoses() {
    int rows = 40_000;
    Matrix a = Matrix.real(rows, 2, (i, j) -> j == 0 ? 1 : 1 + (i % 2 == 0 ? 0x1p-36 : -0x1p-36));
    Matrix r = engine().factor(table(a), new Cells(2), context(2));
    assertThat(Math.abs(r.re(1, 1))).isCloseTo(0x1p-36 * Math.sqrt(rows), withinPercentage(0.1));
  }

  @Property(tries = 20)
  public void foldSeesEachRowOnceAndInOrder(
      @ForAll("cells") Matrix a, @ForAll @IntRange(min = 1, max = 3) int threads) {
    List<Double> seen = engine().fold(table(a), new FirstColumn(), context(threads));
    assertThat(seen).isEqualTo(IntStream.range(0, a.rows()).mapToObj(i -> i + a.re(i, 0)).toList());
  }

  private Table table(Matrix a) {
    Table table =
        prepare(Table.of(IntStream.range(0, a.columns()).mapToObj(j -> "c" + j).toList(), a));
    assertThat(engine().accepts(table)).isTrue();
    return table;
  }

  private static Context context(int threads) {
    return new BareContext(Settings.defaults().withThreads(threads));
  }

  /**
   * The design matrix that is the table itself.
   *
   * @param columns the table's number of columns
   */
  public record Cells(int columns) implements DesignMatrix {
    @Override
    public int fill(RowBlock block, int from, int count, double[][] out) {
      for (int j = 0; j < columns; j++) {
        System.arraycopy(block.re(j), from, out[j], 0, count);
      }
      return count;
    }
  }

  /** Lists each row's index plus its first cell. */
  @SuppressWarnings("NonApiType") // The partial result must be Serializable, which List is not.
  private record FirstColumn() implements RowFold<ArrayList<Double>> {
    @Override
    public ArrayList<Double> start() {
      return new ArrayList<>();
    }

    @Override
    public ArrayList<Double> add(ArrayList<Double> partial, RowBlock block) {
      for (int i = 0; i < block.rows(); i++) {
        partial.add((double) (block.firstRow() + i) + block.re(0)[i]);
      }
      return partial;
    }

    @Override
    public ArrayList<Double> merge(ArrayList<Double> earlier, ArrayList<Double> later) {
      earlier.addAll(later);
      return earlier;
    }
  }
}
