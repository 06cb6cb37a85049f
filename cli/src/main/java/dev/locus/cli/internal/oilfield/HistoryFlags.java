package dev.locus.cli.internal.oilfield;

import dev.locus.api.BadInputException;
import dev.locus.cli.internal.Answer;
import dev.locus.cli.internal.Invocation;
import dev.locus.cli.internal.TableFlags;
import dev.locus.formats.HistoryOptions;
import dev.locus.formats.internal.OutputFile;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the rows and columns of a historian's export. */
final class HistoryFlags {
  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      description = "What was produced (default: the oil column).")
  private @Nullable String target;

  @Option(
      names = "--inputs",
      paramLabel = "COLUMN",
      split = ",",
      description = "Gauges and settings (default: those at the wellhead, or else all).")
  private List<String> inputs = new ArrayList<>();

  @Option(names = "--from", paramLabel = "DATE", description = "The first day, as 2014-01-31.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day.")
  private @Nullable String to;

  @Option(
      names = "--date-column",
      paramLabel = "COLUMN",
      order = 700,
      description = "Default: found by its name.")
  private @Nullable String date;

  @Option(
      names = "--well-column",
      paramLabel = "COLUMN",
      order = 701,
      description = "Default: found by its name.")
  private @Nullable String well;

  @Option(
      names = "--hours-column",
      paramLabel = "COLUMN",
      order = 702,
      description = "Hours on stream; default: found by its name.")
  private @Nullable String hours;

  @Mixin private TableFlags table = new TableFlags();

  HistoryOptions options(Invocation invocation) {
    HistoryOptions options =
        HistoryOptions.defaults()
            .withTable(table.options(invocation))
            .withInputs(inputs)
            .withDays(
                from == null ? Double.NEGATIVE_INFINITY : day("--from", from),
                to == null ? Double.POSITIVE_INFINITY : day("--to", to) + 1);
    options = target == null ? options : options.withColumn(HistoryOptions.Role.TARGET, target);
    options = date == null ? options : options.withColumn(HistoryOptions.Role.DATE, date);
    options = well == null ? options : options.withColumn(HistoryOptions.Role.WELL, well);
    return hours == null ? options : options.withColumn(HistoryOptions.Role.HOURS, hours);
  }

  /** An ISO date as days since 1970, or a count of days as it is. */
  static double day(String flag, String text) {
    try {
      return text.matches("-?\\d{1,9}")
          ? Integer.parseInt(text)
          : (double) LocalDate.parse(text).toEpochDay();
    } catch (DateTimeParseException e) {
      throw new BadInputException(flag + " takes a date such as 2014-01-31, not '" + text + "'", e);
    }
  }

  /** Saves as CSV if the name ends in .csv, and otherwise as JSON. */
  static Answer savedAsCsvToo(Answer answer, Supplier<String> csv) {
    return answer.savedBy(
        file ->
            OutputFile.write(
                file, (file.toString().matches("(?is).*\\.csv") ? csv : answer.json()).get()));
  }
}
