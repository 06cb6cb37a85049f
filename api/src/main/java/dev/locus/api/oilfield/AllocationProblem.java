package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.Problem;
import dev.locus.api.math.Matrix;
import java.util.List;
import java.util.Optional;

/**
 * How much of a commingled total came from each zone or well?
 *
 * @param totals the measured total of each period; NaN where it is missing
 * @param sources each with one reading for every period, on the same days. Its volume is NaN unless
 *     the source was measured, and its hours are 0 while it is closed
 * @param truth empty, or a row for each period and a column for each source, with volumes that
 *     serve only to score the result; NaN where unknown
 */
public record AllocationProblem(
    List<Double> totals, List<WellHistory> sources, Optional<Matrix> truth)
    implements Problem<Allocation> {
  public AllocationProblem {
    totals = List.copyOf(totals);
    sources = List.copyOf(sources);
    int periods = totals.size();
    int count = sources.size();
    if (count < 2 || sources.stream().map(WellHistory::name).distinct().count() < count) {
      throw new BadInputException(
          "an allocation needs at least two sources with distinct names, not "
              + sources.stream().map(WellHistory::name).toList());
    }
    if (sources.stream()
                .map(source -> source.readings().stream().map(Reading::day).toList())
                .distinct()
                .count()
            > 1
        || sources.get(0).readings().size() != periods
        || truth.filter(known -> known.rows() != periods || known.columns() != count).isPresent()) {
      throw new BadInputException("each source needs one reading for each total, on the same days");
    }
    if (sources.stream()
        .flatMap(source -> source.readings().stream())
        .anyMatch(reading -> !(reading.hours() >= 0 && Double.isFinite(reading.hours())))) {
      throw new BadInputException("the hours of a source must be finite and not negative");
    }
  }

  @Override
  public String kind() {
    return "allocate";
  }

  @Override
  public String defaultMethod() {
    return "subideal";
  }

  @Override
  public Class<Allocation> resultType() {
    return Allocation.class;
  }
}
