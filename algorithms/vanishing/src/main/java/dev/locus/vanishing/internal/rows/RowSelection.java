package dev.locus.vanishing.internal.rows;

import dev.locus.api.table.RowBlock;
import java.io.Serializable;
import java.util.Arrays;

/** A choice of rows by their index in the table. */
@FunctionalInterface
public interface RowSelection extends Serializable {
  RowSelection ALL = row -> true;

  boolean has(long row);

  /** The rows in both selections. */
  default RowSelection and(RowSelection other) {
    return row -> has(row) && other.has(row);
  }

  /** The rows from {@code from} to before {@code to}. */
  static RowSelection range(long from, long to) {
    return row -> row >= from && row < to;
  }

  /** About this share of the rows, at random but the same in every pass. */
  static RowSelection share(double share, long seed) {
    return row -> scatter(row, seed) < share;
  }

  /** A number in [0, 1) that looks random: SplitMix64's output function. */
  static double scatter(long row, long seed) {
    long z = (row + 1) * 0x9E3779B97F4A7C15L + seed * 0xD1B54A32D192ED03L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return ((z ^ (z >>> 31)) >>> 11) * 0x1p-53;
  }

  /**
   * The positions in the block of the chosen rows among {@code count}, starting at {@code from}.
   */
  default int[] within(RowBlock block, int from, int count) {
    int[] rows = new int[count];
    int size = 0;
    for (int i = from; i < from + count; i++) {
      rows[size] = i;
      size += has(block.firstRow() + i) ? 1 : 0;
    }
    return size == count ? rows : Arrays.copyOf(rows, size);
  }
}
