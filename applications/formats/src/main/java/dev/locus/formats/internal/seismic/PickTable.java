package dev.locus.formats.internal.seismic;

import dev.locus.api.BadInputException;
import dev.locus.api.oilfield.Pick;
import dev.locus.formats.TableOptions;
import dev.locus.formats.internal.InputFile;
import dev.locus.formats.internal.table.Cells;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads picks: offset and time with an optional event label, or offset and a time for each event.
 */
public final class PickTable {
  private static final Pattern OFFSET =
      Pattern.compile("(?i).*(offset|distance).*|[xd]([^a-z0-9].*)?");
  private static final Pattern EVENT =
      Pattern.compile(
          "(?i)(event|horizon|reflector|layer|label|id|name|phase)([ _]?(id|no|name))?");
  private static final Pattern TIME = Pattern.compile("(?i).*time.*|(t|twt|tt)([^a-z].*)?");
  private static final Pattern MILLISECONDS = Pattern.compile("(?i).*[^a-z]m(s|sec)[^a-z]*");
  private static final Pattern KILOMETRES = Pattern.compile("(?i).*[^a-z]km[^a-z]*");
  private static final Pattern FEET = Pattern.compile("(?i).*[^a-z](ft|feet)[^a-z]*");

  /** No reflection survey records for longer, so greater times are in another unit. */
  private static final double MAX_SECONDS = 60;

  private PickTable() {}

  public static List<List<Pick>> read(Path file, TableOptions options, boolean feet) {
    Cells cells = Cells.read(file, options);
    try {
      return wavefronts(cells, feet);
    } catch (BadInputException e) {
      throw e.at(InputFile.name(file));
    }
  }

  private static List<List<Pick>> wavefronts(Cells cells, boolean feet) {
    List<Integer> rest =
        IntStream.range(0, cells.names().size())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Optional<Integer> label =
        named(cells, rest, EVENT).stream()
            .findFirst()
            .or(() -> rest.stream().filter(cells::isTextual).findFirst());
    rest.removeIf(column -> cells.isTextual(column) || label.equals(Optional.of(column)));
    if (rest.size() < 2) {
      throw new BadInputException(
          "a table of picks needs a column of offsets and one of times, but has " + cells.names());
    }
    Integer offset = named(cells, rest, OFFSET).stream().findFirst().orElse(rest.get(0));
    rest.remove(offset);
    String heading = cells.names().get(offset);
    double unit =
        feet || FEET.matcher(heading).matches()
            ? Offsets.FOOT
            : KILOMETRES.matcher(heading).matches() ? 1000 : 1;
    List<Integer> times = named(cells, rest, TIME);
    List<List<Pick>> wavefronts = new ArrayList<>();
    for (int time : times.isEmpty() ? rest : times) {
      Map<String, List<Pick>> byLabel = new LinkedHashMap<>();
      for (int row = 0; row < cells.rows(); row++) {
        if (!cells.isMissing(row, time)) {
          byLabel
              .computeIfAbsent(
                  label.isPresent() ? cells.text(row, label.get()) : "", key -> new ArrayList<>())
              .add(new Pick(unit * number(cells, row, offset), seconds(cells, row, time)));
        }
      }
      byLabel
          .values()
          .forEach(picks -> wavefronts.addAll(label.isPresent() ? List.of(picks) : split(picks)));
    }
    if (wavefronts.isEmpty()) {
      throw new BadInputException("has no picks");
    }
    return wavefronts;
  }

  private static List<Integer> named(Cells cells, List<Integer> columns, Pattern name) {
    return columns.stream()
        .filter(column -> name.matcher(cells.names().get(column)).matches())
        .toList();
  }

  private static double number(Cells cells, int row, int column) {
    double value = cells.number(row, column);
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          cells.place(row, column) + ": '" + cells.text(row, column) + "' is not a number");
    }
    return value;
  }

  private static double seconds(Cells cells, int row, int column) {
    double time =
        number(cells, row, column)
            / (MILLISECONDS.matcher(cells.names().get(column)).matches() ? 1000 : 1);
    if (time < 0 || time > MAX_SECONDS) {
      throw new BadInputException(
          cells.place(row, column)
              + ": "
              + cells.text(row, column)
              + " is no time from 0 to 60 s; for milliseconds, name the column time_ms");
    }
    return time;
  }

  /**
   * Separates unlabelled wavefronts. If the picks are listed by offset, the k-th earliest belong
   * together; otherwise a wavefront ends where an offset comes again.
   */
  private static Collection<List<Pick>> split(List<Pick> picks) {
    Map<Double, List<Pick>> byOffset = picks.stream().collect(Collectors.groupingBy(Pick::offset));
    boolean listedByOffset = picks.size() > 1 && picks.get(0).offset() == picks.get(1).offset();
    Map<Integer, List<Pick>> wavefronts = new TreeMap<>();
    if (listedByOffset) {
      for (List<Pick> same : new TreeMap<>(byOffset).values()) {
        same.sort(Comparator.comparingDouble(Pick::time));
        IntStream.range(0, same.size())
            .forEach(k -> wavefronts.computeIfAbsent(k, key -> new ArrayList<>()).add(same.get(k)));
      }
    } else {
      Set<Double> seen = new HashSet<>();
      int current = 0;
      for (Pick pick : picks) {
        if (seen.contains(pick.offset())) {
          seen.clear();
          current++;
        }
        seen.add(pick.offset());
        wavefronts.computeIfAbsent(current, key -> new ArrayList<>()).add(pick);
      }
    }
    return wavefronts.values();
  }
}
