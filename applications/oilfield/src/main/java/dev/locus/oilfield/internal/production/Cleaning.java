package dev.locus.oilfield.internal.production;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.oilfield.ProductionOptions;
import dev.locus.api.oilfield.Reading;
import dev.locus.api.oilfield.WellHistory;
import dev.locus.oilfield.internal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Step 1 of Section 6.1.1: finds the rows that do not show the well flowing and measured. */
final class Cleaning {
  /** A gauge that usually moves is frozen if it repeats itself on this many rows. */
  private static final int FROZEN_ROWS = 14;

  /** Hampel's filter: rows on either side, and how far from their median a spike lies. */
  private static final int NEIGHBOURS = 5;

  private static final double SPIKE_SIGMAS = 6;
  private static final double SPIKE_SHARE = 0.25;

  private Cleaning() {}

  /** The history's readings, each with a fault if it cannot be used. */
  static List<Reading> screen(WellHistory history, ProductionOptions options) {
    for (String name : options.zeroAllowed()) {
      if (!history.inputs().contains(name)) {
        throw BadInputException.unknown("input", name, history.inputs());
      }
    }
    List<Reading> readings = new ArrayList<>();
    double lastUsed = Double.NEGATIVE_INFINITY;
    for (Reading reading : history.readings()) {
      Optional<String> fault =
          reading.day() == lastUsed
              ? Optional.of("repeated date")
              : reading.fault().or(() -> fault(reading, history, options));
      readings.add(fault.map(reason -> withFault(reading, reason)).orElse(reading));
      lastUsed = fault.isEmpty() ? reading.day() : lastUsed;
    }
    for (int j = 0; j < history.inputs().size(); j++) {
      markFrozen(readings, j, "frozen gauge " + history.inputs().get(j));
    }
    return readings;
  }

  static Reading withFault(Reading reading, String reason) {
    return new Reading(
        reading.day(), reading.volume(), reading.hours(), reading.inputs(), Optional.of(reason));
  }

  /** The rows on which the rate or an input has a spike. */
  static BitSet outliers(List<Reading> rows) {
    BitSet spikes = new BitSet();
    markSpikes(rows.stream().mapToDouble(Reading::rate).toArray(), spikes);
    for (int j = 0; j < rows.get(0).inputs().size(); j++) {
      markSpikes(column(rows, j), spikes);
    }
    return spikes;
  }

  static double[] column(List<Reading> rows, int input) {
    return rows.stream().mapToDouble(row -> row.inputs().get(input)).toArray();
  }

  private static Optional<String> fault(
      Reading reading, WellHistory history, ProductionOptions options) {
    if (reading.hours() <= 0) {
      return Optional.of("shut in");
    } else if (reading.hours() < options.minHours()) {
      return Optional.of("under " + Numerals.exact(options.minHours()) + " hours on stream");
    } else if (!Double.isFinite(reading.rate())) {
      return Optional.of(
          "gap in " + (Double.isNaN(reading.hours()) ? "the hours" : history.target()));
    } else if (reading.volume() <= 0) {
      return Optional.of("no production");
    }
    for (int j = 0; j < history.inputs().size(); j++) {
      String name = history.inputs().get(j);
      if (!Double.isFinite(reading.inputs().get(j))) {
        return Optional.of("gap in " + name);
      } else if (reading.inputs().get(j) <= 0 && !options.zeroAllowed().contains(name)) {
        return Optional.of("dead gauge " + name);
      }
    }
    return Optional.empty();
  }

  /** Settings, which rest at round values, are spared: only a value with decimals can be frozen. */
  private static void markFrozen(List<Reading> readings, int input, String reason) {
    int[] live =
        IntStream.range(0, readings.size())
            .filter(i -> readings.get(i).fault().isEmpty())
            .toArray();
    double[] values =
        Arrays.stream(live).mapToDouble(i -> readings.get(i).inputs().get(input)).toArray();
    if (Arrays.stream(values).distinct().count() * 2 < values.length) {
      return;
    }
    int first = 0;
    for (int end = 1; end <= values.length; end++) {
      if (end == values.length || values[end] != values[first]) {
        if (end - first >= FROZEN_ROWS && values[first] != Math.rint(values[first])) {
          Arrays.stream(live, first + 1, end)
              .forEach(i -> readings.set(i, withFault(readings.get(i), reason)));
        }
        first = end;
      }
    }
  }

  /** A step is no spike: the value must differ both from the rows before and from those after. */
  private static void markSpikes(double[] values, BitSet spikes) {
    for (int i = 1; i + 1 < values.length; i++) {
      int first = Math.max(0, i - NEIGHBOURS);
      int end = Math.min(values.length, i + NEIGHBOURS + 1);
      double median = Statistics.median(Arrays.copyOfRange(values, first, end));
      double least = SPIKE_SHARE * Math.abs(median);
      if (Math.abs(values[i] - median) > least) {
        double sigma =
            Statistics.robustSigma(
                Arrays.stream(values, first, end).map(value -> value - median).toArray());
        double before =
            Math.abs(values[i] - Statistics.median(Arrays.copyOfRange(values, first, i)));
        double after =
            Math.abs(values[i] - Statistics.median(Arrays.copyOfRange(values, i + 1, end)));
        if (sigma > 0 && Math.min(before, after) > Math.max(least, SPIKE_SIGMAS * sigma)) {
          spikes.set(i);
        }
      }
    }
  }
}
