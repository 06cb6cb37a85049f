package dev.locus.formats.internal.history;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.Numerals;
import dev.locus.api.oilfield.WellHistory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Cuts one well's history out of an export. */
public final class HistoryReader {
  /** The share of the rows that have a date of their own, if a table is that of one well. */
  private static final double MIN_DISTINCT_DATES = 0.8;

  private HistoryReader() {}

  public static WellHistory read(Export export) {
    WellColumns well = choose(export);
    String target =
        well.target.orElseThrow(
            () ->
                new BadInputException(
                    "found no column of production for "
                        + well.name
                        + "; choose one with --target from "
                        + Export.listed(export.columns().keySet())));
    List<String> notes = new ArrayList<>(export.notes);
    if (export.options.inputs().isEmpty() && !well.unused().isEmpty()) {
      notes.add("Did not use " + Export.listed(well.unused()) + "; --inputs chooses the inputs.");
    }
    return new WellHistory(
        well.name,
        target,
        well.inputs,
        well.rows.stream().map(well::reading).toList(),
        export.dated,
        notes);
  }

  private static WellColumns choose(Export export) {
    List<String> wanted = export.options.wells();
    if (wanted.size() > 1) {
      throw new BadInputException("a history is that of one well, not of " + Export.listed(wanted));
    } else if (export.wellColumn.isEmpty()) {
      if (!wanted.isEmpty()) {
        throw new BadInputException("found no column of well names; name it with --well-column");
      } else if (export.rows().stream().map(export::day).distinct().count()
          < MIN_DISTINCT_DATES * export.rows().size()) {
        throw new BadInputException(
            "many dates repeat, as if it held several wells; name their column with --well-column,"
                + " or keep one with --where");
      }
      return new WellColumns(export, "the well", export.rows(), export.columns());
    }
    Map<String, List<Integer>> wells = export.rowsByWell();
    if (wanted.isEmpty() && wells.size() != 1) {
      throw new BadInputException(
          "holds "
              + Numerals.count(wells.size(), "well")
              + "; choose one with --well from "
              + Export.listed(wells.keySet()));
    }
    String name =
        wanted.isEmpty()
            ? wells.keySet().iterator().next()
            : Export.match(wanted.get(0), wells.keySet());
    return new WellColumns(export, name, Objects.requireNonNull(wells.get(name)), export.columns());
  }
}
