package dev.locus.vanishing.internal.laws;

import dev.locus.api.spi.Context;
import dev.locus.api.table.Table;
import dev.locus.vanishing.internal.rows.Coordinates;
import dev.locus.vanishing.internal.rows.Data;
import dev.locus.vanishing.internal.rows.RowSelection;
import dev.locus.vanishing.internal.rows.Space;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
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

  /** The sampled rows without repetitions and gross outliers. */
  final List<double[]> usable;

  final Coordinates standard;

  /**
   * The rows that give a law its coefficients: all that are not held out, unless some had to go.
   */
  final Data rest;

  /** The columns whose gross outliers were left out. */
  final List<String> spoiled;

  private final BitSet switches = new BitSet();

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
    Data unheld = whole.restrictedTo(others, table.rows() - table.rows() / 4);
    RowSelection sampled = RowSelection.share(share, seed);
    List<double[]> points = unheld.restrictedTo(sampled, table.rows()).points();
    List<double[]> held = whole.restrictedTo(sampled.and(validation), table.rows()).points();
    all = Stream.concat(points.stream(), held.stream()).toList();
    IntStream.range(0, standard.size())
        .filter(j -> all.stream().mapToDouble(point -> point[j]).distinct().limit(3).count() == 2)
        .forEach(switches::set);
    Outliers outliers = new Outliers(all);
    spoiled = outliers.columns().mapToObj(table.columns()::get).toList();
    // A held-out copy of a training row would confirm any polynomial through that row.
    Set<DoubleBuffer> seen = new HashSet<>();
    usable =
        all.stream()
            .filter(point -> !outliers.has(point) && seen.add(DoubleBuffer.wrap(point)))
            .toList();
    if (usable.size() < all.size()) {
      points = IntStream.range(0, usable.size()).filter(others::has).mapToObj(usable::get).toList();
      held =
          IntStream.range(0, usable.size()).filter(validation::has).mapToObj(usable::get).toList();
    }
    this.standard = standard;
    heldOut = held;
    Table memory =
        Table.of(table.columns(), (points.isEmpty() ? usable : points).toArray(double[][]::new));
    training =
        new Data(
            memory,
            RowSelection.ALL,
            memory.rows(),
            Space.of(
                Coordinates.unscaled(memory, IntStream.range(0, standard.size()).toArray()), false),
            context);
    rest = spoiled.isEmpty() ? unheld : training;
  }

  /** Whether a column has just two values. */
  boolean isSwitch(int column) {
    return switches.get(column);
  }

  /**
   * Points with each column's own distribution, moved onto the known laws but otherwise
   * independent. A new law must fit the data far better than these.
   */
  List<double[]> decoys(List<Surface> known) {
    Random random = new Random(training.context().settings().seed());
    List<double[]> decoys = new ArrayList<>();
    // Switches cannot be moved onto a law among them, such as that of dummy columns, so they stay
    // together.
    BitSet tied = new BitSet();
    known.stream()
        .filter(law -> law.variables().allMatch(this::isSwitch))
        .flatMapToInt(Surface::variables)
        .forEach(tied::set);
    for (int i = 0; i < DECOYS; i++) {
      double[] row = all.get(i * all.size() / DECOYS);
      double[] point =
          IntStream.range(0, all.get(0).length)
              .mapToDouble(j -> tied.get(j) ? row[j] : all.get(random.nextInt(all.size()))[j])
              .toArray();
      for (int step = 0; step < 12 && !known.isEmpty(); step++) {
        double[] moved = Surface.step(known, point);
        Arrays.setAll(point, j -> isSwitch(j) ? point[j] : moved[j]);
      }
      decoys.add(point);
    }
    return decoys;
  }
}
