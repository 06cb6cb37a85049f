package dev.locus.workbench.internal.experiment;

import dev.locus.api.BadInputException;
import dev.locus.api.NoAnswerException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.math.Complex;
import dev.locus.api.math.Matrix;
import dev.locus.api.table.LocalTable;
import dev.locus.api.table.RowBlock;
import dev.locus.api.table.Table;
import dev.locus.formats.internal.Document;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A way to split rows into training and test rows several times.
 *
 * @param count the number of splits
 * @param split how the test rows are chosen
 * @param gap the rows just before a time-ordered test block that are not trained on
 */
record Folds(int count, Split split, int gap) {
  /** The ways to choose the test rows. */
  enum Split {
    /** Each row is tested once, in a fold drawn from the seed. */
    SHUFFLED,
    /** Each row is tested once, in blocks of consecutive rows. */
    BLOCKS,
    /**
     * Training rows always precede test rows, which are the last {@code count} of {@code count + 1}
     * blocks.
     */
    TIME_ORDERED
  }

  /** Reads a number of shuffled folds, or {@code {count, split, gap}}. */
  static Folds read(Document node) {
    if (node.isScalar()) {
      return new Folds(StudyReader.atLeast(2, node), Split.SHUFFLED, 0);
    }
    node.allowKeys("count", "split", "gap");
    List<String> labels =
        Stream.of(Split.values()).map(split -> Values.plain(split).toString()).toList();
    Split split =
        node.find("split")
            .map(
                name ->
                    name.as(
                        text -> {
                          if (!labels.contains(text)) {
                            throw BadInputException.unknown("split", text, labels);
                          }
                          return Split.values()[labels.indexOf(text)];
                        }))
            .orElse(Split.SHUFFLED);
    if (split != Split.TIME_ORDERED && node.find("gap").isPresent()) {
      throw node.get("gap").error("only time-ordered folds have a gap");
    }
    return new Folds(
        StudyReader.atLeast(split == Split.TIME_ORDERED ? 1 : 2, node.get("count")),
        split,
        node.find("gap").map(gap -> StudyReader.atLeast(0, gap)).orElse(0));
  }

  /** The rows of one split, each part in the table's order. */
  record Parts(LocalTable training, LocalTable test) {}

  /** Split number {@code fold}, counted from 1. */
  Parts of(LocalTable table, int fold, long seed) {
    long limit = Runtime.getRuntime().maxMemory() / 64;
    if (table.rows() * table.columns().size() > Math.min(limit, Integer.MAX_VALUE - 8)) {
      throw new NoAnswerException(
          NoAnswerException.Reason.LIMIT,
          "folds are held in memory, which has room for "
              + Numerals.count(limit, "number")
              + "; raise the heap with LOCUS_OPTS=-Xmx...");
    }
    int rows = (int) table.rows();
    BitSet test = new BitSet();
    BitSet training = new BitSet();
    if (split == Split.TIME_ORDERED) {
      int size = (int) (rows / (count + 1L));
      int start = rows - (count - fold + 1) * size;
      test.set(start, start + size);
      training.set(0, Math.max(0, start - gap));
    } else {
      int[] order =
          split == Split.SHUFFLED ? shuffled(rows, seed) : IntStream.range(0, rows).toArray();
      Arrays.stream(order, (int) ((fold - 1L) * rows / count), (int) ((long) fold * rows / count))
          .forEach(test::set);
      training.set(0, rows);
      training.andNot(test);
    }
    if (test.isEmpty() || training.isEmpty()) {
      throw new BadInputException(
          "the table's "
              + Numerals.count(rows, "row")
              + " leave fold "
              + fold
              + " of "
              + count
              + " without "
              + (test.isEmpty() ? "test" : "training")
              + " rows");
    }
    return new Parts(select(table, training), select(table, test));
  }

  /**
   * Fisher and Yates' shuffle. The algorithm of {@link Random} is fixed, so every JDK gives the
   * same folds.
   */
  private static int[] shuffled(int rows, long seed) {
    Random random = new Random(seed);
    int[] order = new int[rows];
    for (int i = 0; i < rows; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  private static LocalTable select(LocalTable table, BitSet chosen) {
    int width = table.columns().size();
    double[][] re = new double[width][chosen.cardinality()];
    double[][] im = new double[table.isComplex() ? width : 0][chosen.cardinality()];
    int filled = 0;
    for (int index = 0; index < table.blocks(); index++) {
      RowBlock block = table.block(index);
      for (int row = 0; row < block.rows(); row++) {
        if (chosen.get((int) block.firstRow() + row)) {
          for (int j = 0; j < width; j++) {
            re[j][filled] = block.re(j)[row];
            if (block.isComplex()) {
              im[j][filled] = block.im(j)[row];
            }
          }
          filled++;
        }
      }
    }
    return Table.of(
        table.columns(),
        table.isComplex()
            ? Matrix.complex(filled, width, (i, j) -> new Complex(re[j][i], im[j][i]))
            : Matrix.real(filled, width, (i, j) -> re[j][i]));
  }
}
