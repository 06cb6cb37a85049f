package dev.locus.formats.internal.table;

import dev.locus.api.math.GaussianRational;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.RowBlock;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Some columns of a spool, without the rows that have a gap in them. */
final class SpooledTable implements LocalTable {
  private final Spool spool;
  private final int[] kept;
  private final List<String> columns;
  private final long[] firstRows;
  private final BitSet leftOut = new BitSet();
  private final BitSet gapped = new BitSet();
  private final boolean complex;
  private List<String> notes = List.of();
  private Supplier<Optional<List<List<GaussianRational>>>> exactRows = Optional::empty;

  /**
   * What is known of a batch without loading it.
   *
   * @param rows its number of rows
   * @param clean whether it is real and has a number in every cell
   */
  record Extent(int rows, boolean clean) {}

  SpooledTable(Spool spool, List<Extent> extents, int[] kept, List<String> columns) {
    this.spool = spool;
    this.kept = kept;
    this.columns = columns;
    this.firstRows = new long[extents.size() + 1];
    boolean imaginary = false;
    long position = 0;
    for (int index = 0; index < extents.size(); index++) {
      int rows = extents.get(index).rows;
      int complete = rows;
      if (!extents.get(index).clean) {
        RowBlock block = spool.get(index);
        for (int i = 0; i < rows; i++) {
          if (!isComplete(block, i)) {
            complete--;
            leftOut.set((int) Math.min(position + i, Integer.MAX_VALUE - 1));
          }
        }
        imaginary |=
            block.isComplex()
                && Arrays.stream(kept)
                    .anyMatch(j -> Arrays.stream(block.im(j)).anyMatch(im -> im != 0));
      }
      gapped.set(index, complete < rows);
      firstRows[index + 1] = firstRows[index] + complete;
      position += rows;
    }
    this.complex = imaginary;
  }

  /** Completes the table with what can be said only once its rows are known. */
  SpooledTable describe(
      List<String> remarks, Supplier<Optional<List<List<GaussianRational>>>> exact) {
    notes = List.copyOf(remarks);
    exactRows = exact;
    return this;
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public long rows() {
    return firstRows[firstRows.length - 1];
  }

  @Override
  public boolean isComplex() {
    return complex;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public BitSet leftOut() {
    return (BitSet) leftOut.clone();
  }

  @Override
  public Optional<List<List<GaussianRational>>> exactRows() {
    return exactRows.get();
  }

  @Override
  public int blocks() {
    return spool.size();
  }

  @Override
  public RowBlock block(int index) {
    RowBlock stored = spool.get(index);
    int[] rows =
        gapped.get(index)
            ? IntStream.range(0, stored.rows()).filter(i -> isComplete(stored, i)).toArray()
            : null;
    UnaryOperator<double[]> compact =
        column -> rows == null ? column : Arrays.stream(rows).mapToDouble(i -> column[i]).toArray();
    double[][] re = new double[kept.length][];
    double[][] im = new double[complex ? kept.length : 0][];
    Arrays.setAll(re, j -> compact.apply(stored.re(kept[j])));
    Arrays.setAll(
        im,
        j -> stored.isComplex() ? compact.apply(stored.im(kept[j])) : new double[stored.rows()]);
    return new RowBlock(firstRows[index], (int) (firstRows[index + 1] - firstRows[index]), re, im);
  }

  @Override
  public void close() {
    spool.close();
  }

  private boolean isComplete(RowBlock block, int row) {
    for (int j : kept) {
      if (Double.isNaN(block.re(j)[row])) {
        return false;
      }
    }
    return true;
  }
}
