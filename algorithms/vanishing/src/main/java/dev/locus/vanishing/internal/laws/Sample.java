package dev.locus.vanishing.internal.laws;

import dev.locus.api.spi.Context;
import dev.locus.api.table.Table;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.RowSelection;
import dev.locus.vanishing.internal.rows.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of the table in memory, standardised: some to search in, and others, held out, to validate
 * on.
 */
final class Sample {
  private static final int MAX_ROWS = 4000;
  private static final int DECOYS = 300;

  final Data training;
  final List<double[]> heldOut;
  final List<double[]> all;

  /** All rows of the table that are not held out. */
  final Data rest;

  Sample(Table table, Coordinates standard, Context context) {
    long seed = context.settings().seed();
    double share =
        Math.min(1, (double) Math.min(MAX_ROWS, 1_000_000 / standard.size()) / table.rows());
    // One row of every four in turn is held out, so that even a short table keeps its proportions.
    RowSelection validation =
        row -> row % 4 == (long) (4 * RowSelection.scatter(row / 4, seed + 1));
    RowSelection others = row -> !validation.has(row);
    Data whole =
        new Data(table, RowSelection.ALL, table.rows(), Space.of(standard, false), context);
    rest = whole.restrictedTo(others, table.rows() - table.rows() / 4);
    RowSelection sampled = RowSelection.share(share, seed);
    List<double[]> points = rest.restrictedTo(sampled, table.rows()).points();
    heldOut = whole.restrictedTo(sampled.and(validation), table.rows()).points();
    all = Stream.concat(points.stream(), heldOut.stream()).toList();
    Table memory = Table.of(table.columns(), points.toArray(double[][]::new));
    training =
        new Data(
            memory,
            RowSelection.ALL,
            points.size(),
            Space.of(
                Coordinates.unscaled(memory, IntStream.range(0, standard.size()).toArray()), false),
            context);
  }

  /**
   * Points with each column's own distribution, moved onto the known laws but otherwise
   * independent. A new law must fit the data far better than these.
   */
  List<double[]> decoys(List<Surface> known) {
    Random random = new Random(training.context().settings().seed());
    List<double[]> decoys = new ArrayList<>();
    for (int i = 0; i < DECOYS; i++) {
      double[] point =
          IntStream.range(0, all.get(0).length)
              .mapToDouble(j -> all.get(random.nextInt(all.size()))[j])
              .toArray();
      for (int step = 0; step < 12 && !known.isEmpty(); step++) {
        point = Surface.step(known, point);
      }
      decoys.add(point);
    }
    return decoys;
  }
}
