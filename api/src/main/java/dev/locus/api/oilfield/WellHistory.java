package dev.locus.api.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * What was recorded of one well or zone.
 *
 * @param name the well or zone
 * @param target the name of what it produced
 * @param inputs the distinct names of its gauges and settings
 * @param readings kept in order of time
 * @param dated whether days are calendar dates, and not just counts
 * @param notes what was left out or assumed in reading, a sentence each
 */
public record WellHistory(
    String name,
    String target,
    List<String> inputs,
    List<Reading> readings,
    boolean dated,
    List<String> notes) {
  public WellHistory {
    inputs = List.copyOf(inputs);
    readings = readings.stream().sorted(Comparator.comparingDouble(Reading::day)).toList();
    notes = List.copyOf(notes);
    int count = inputs.size();
    if (Set.copyOf(inputs).size() < count || inputs.contains(target)) {
      throw new BadInputException(
          "the inputs " + inputs + " must differ from each other and from the target");
    } else if (readings.stream().anyMatch(reading -> reading.inputs().size() != count)) {
      throw new BadInputException(
          "each reading of " + name + " needs " + Numerals.count(count, "input"));
    }
  }

  /**
   * A time as text: an ISO date, with the time of day unless it is midnight, or the count of days.
   */
  public String label(double day) {
    return dated
        ? LocalDateTime.ofEpochSecond(Math.round(day * 86_400), 0, ZoneOffset.UTC)
            .toString()
            .replaceFirst("T00:00$", "")
        : Numerals.exact(day);
  }
}
