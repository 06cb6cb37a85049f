package dev.locus.formats.internal.table;

import static java.util.stream.Collectors.joining;

import dev.locus.api.BadInputException;
import dev.locus.api.internal.InOrder;
import dev.locus.api.internal.Numerals;
import dev.locus.api.internal.Workers;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.table.LocalTable;
import dev.locus.formats.TableOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Parses a file's batches on all cores, then decides which columns and rows are kept, and says why.
 */
final class NumericReader {
  private final Source source;
  private final TableOptions options;
  private final Layout layout;
  private final List<Condition> conditions;
  private final int[] candidates;

  /** The columns that the user has named, which stay however many gaps they have. */
  private final Set<Integer> named = new LinkedHashSet<>();

  private final Spool spool = new Spool();
  private final List<SpooledTable.Extent> extents = new ArrayList<>();
  private final Tally tally;
  private final List<String> notes;
  private long rows;
  private long filtered;
  private int batches;
  private boolean stopped;

  private NumericReader(Source source, TableOptions options) {
    this.source = source;
    this.options = options;
    layout = Layout.of(source, options);
    notes = new ArrayList<>(layout.notes());
    conditions = Condition.parse(options.where(), layout);
    for (String name : options.columns()) {
      if (!named.add(Names.find("column", name, layout.names()))) {
        throw new BadInputException("the column '" + name + "' is chosen twice");
      }
    }
    options
        .requiredColumns()
        .forEach(
            name ->
                named.add(
                    Names.match(name, layout.names())
                        .orElseThrow(
                            () -> BadInputException.unknown("column", name, layout.names()))));
    IntStream optional =
        options.optionalColumns().stream()
            .flatMapToInt(name -> Names.match(name, layout.names()).stream());
    candidates =
        IntStream.concat(
                options.columns().isEmpty() ? Arrays.stream(numericColumns()) : IntStream.empty(),
                IntStream.concat(named.stream().mapToInt(Integer::intValue), optional))
            .distinct()
            .toArray();
    tally = new Tally(candidates.length);
  }

  /** Reads the table; {@code fast} allows the parser for plain numbers. */
  static LocalTable read(Source source, TableOptions options, boolean fast) {
    NumericReader reader = new NumericReader(source, options);
    try {
      reader.parse(fast);
      return reader.table();
    } catch (RuntimeException e) {
      reader.spool.close();
      throw e;
    }
  }

  private int[] numericColumns() {
    List<String> textual = layout.textual().stream().mapToObj(layout.names()::get).toList();
    if (!textual.isEmpty()) {
      notes.add(
          "Left out "
              + Numerals.count(textual.size(), "column")
              + " of text or dates: "
              + Names.quoted(textual)
              + ".");
    }
    boolean index =
        layout.unnamed().get(0)
            && !layout.textual().get(0)
            && layout.data().stream().allMatch(row -> row.cell(0).matches("\\d+"));
    if (index) {
      notes.add("Left out the first column, which has no name and numbers the rows.");
    }
    int[] columns =
        IntStream.range(index ? 1 : 0, layout.names().size())
            .filter(j -> !layout.textual().get(j))
            .toArray();
    if (columns.length == 0) {
      throw new BadInputException(
          "has no column of numbers; if it should, set --delimiter or --decimal");
    }
    return columns;
  }

  private void parse(boolean fast) {
    InOrder<ParsedBatch> sink = new InOrder<>(this::store);
    int threads = options.settings().threads();
    Workers.run(
        threads,
        threads,
        worker -> {
          try {
            for (Map.Entry<Integer, Source.Batch> next = next(); next != null; next = next()) {
              Source.Batch batch = next.getValue();
              Optional<ParsedBatch> plain =
                  fast && conditions.isEmpty() && batch instanceof TextSource.Chunk chunk
                      ? PlainNumbers.parse(chunk, layout, candidates)
                      : Optional.empty();
              sink.put(
                  next.getKey(),
                  plain.orElseGet(
                      () -> ParsedBatch.of(batch.rows(), layout, candidates, conditions)));
            }
          } finally {
            stop();
          }
        });
  }

  private synchronized Map.@Nullable Entry<Integer, Source.Batch> next() {
    try {
      Source.Batch batch = stopped ? null : batches == 0 ? layout::data : source.next();
      return batch == null ? null : Map.entry(batches++, batch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Hands out no more batches, once a thread has met the end or an error. */
  private synchronized void stop() {
    stopped = true;
  }

  private void store(ParsedBatch batch) {
    spool.add(batch);
    tally.add(batch.tally);
    extents.add(
        new SpooledTable.Extent(
            batch.rows,
            batch.im.length == 0
                && batch.filtered.isEmpty()
                && IntStream.range(0, candidates.length).allMatch(j -> batch.tally.gaps(j) == 0)));
    rows += batch.rows;
    filtered += batch.filtered.cardinality();
    options.settings().progress().report("reading rows", rows, 0);
  }

  private LocalTable table() {
    long wanted = rows - filtered;
    if (wanted == 0) {
      throw new BadInputException(
          rows == 0
              ? "has no data rows"
              : "none of its "
                  + Numerals.count(rows, "row")
                  + " meets "
                  + Names.quoted(options.where()));
    }
    int[] kept = IntStream.range(0, candidates.length).filter(j -> keeps(j, wanted)).toArray();
    SpooledTable table =
        new SpooledTable(spool, extents, kept, Arrays.stream(kept).mapToObj(this::name).toList());
    List<String> causes = new ArrayList<>();
    for (int j : kept) {
      describe(tally.missing[j], "a missing value in '" + name(j) + "'", causes);
      describe(tally.words[j], "no number in '" + name(j) + "'", causes);
    }
    String why =
        causes.stream().limit(4).collect(joining("; ")) + (causes.size() > 4 ? "; and more" : "");
    if (table.rows() == 0 || kept.length == 0) {
      throw new BadInputException(
          kept.length == 0
              ? "no column has numbers in half of the rows; choose some with --columns"
              : "no row has a number in every column: " + why + "; choose others with --columns");
    } else if (table.rows() < wanted) {
      notes.add(
          "Left out "
              + Numerals.count(wanted - table.rows(), "incomplete row")
              + " of "
              + wanted
              + ": "
              + why
              + ".");
    }
    if (filtered > 0) {
      notes.add(
          "Left out "
              + Numerals.count(filtered, "row")
              + " by the condition "
              + Names.quoted(options.where())
              + ".");
    }
    if (tally.totals.times > 0) {
      notes.add(
          "Left out "
              + Numerals.count(tally.totals.times, "row")
              + " of totals ("
              + tally.totals.first
              + ").");
    }
    if (tally.fractions.times > 0) {
      notes.add(
          "Read "
              + Numerals.count(tally.fractions.times, "cell")
              + " as fractions, not as dates ("
              + tally.fractions.first
              + ").");
    }
    return table.describe(
        notes, batches > 1 ? Optional::empty : () -> Optional.of(exactRows(kept, table.leftOut())));
  }

  /**
   * Keeps a chosen column, an optional one without gaps, and any other with numbers in half of the
   * rows.
   */
  private boolean keeps(int j, long wanted) {
    if (!options.columns().isEmpty() || named.contains(candidates[j])) {
      return named.contains(candidates[j]) || tally.gaps(j) == 0;
    } else if (tally.gaps(j) * 2 <= wanted) {
      return true;
    } else if (tally.gaps(j) < wanted
        || !(layout.unnamed().get(candidates[j])
            || layout.names().get(candidates[j]).equals("x" + (candidates[j] + 1)))) {
      notes.add(
          "Left out the column '"
              + name(j)
              + "', which has no number in "
              + tally.gaps(j)
              + " of "
              + Numerals.count(wanted, "row")
              + "; --columns keeps it.");
    }
    return false;
  }

  private List<List<GaussianRational>> exactRows(int[] kept, BitSet leftOut) {
    List<RawRow> data =
        layout.data().stream().filter(row -> !row.isTotal() && !row.isComment()).toList();
    return IntStream.range(0, data.size())
        .filter(i -> !leftOut.get(i))
        .mapToObj(
            i ->
                Arrays.stream(kept)
                    .mapToObj(
                        j ->
                            layout
                                .spellings()
                                .get(candidates[j])
                                .exact(data.get(i).cell(candidates[j])))
                    .toList())
        .toList();
  }

  private String name(int candidate) {
    return layout.names().get(candidates[candidate]);
  }

  private static void describe(Tally.Count count, String what, List<String> causes) {
    if (count.times > 0) {
      causes.add(
          count.times
              + " with "
              + what
              + " ("
              + (count.times > 1 ? "first on " : "")
              + count.first
              + ")");
    }
  }
}
