package dev.locus.formats.internal.table;

import dev.locus.api.BadInputException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates as spreadsheets and historians write them. */
final class Dates {
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(\\d{1,4}|[a-z]{3,9})[-/. ]+(\\d{1,2}|[a-z]{3,9})[-/., ]+(\\d{1,4})(?:[T"
              + " ]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?"
              + " ?([ap]m)?(?:Z|[+-]\\d\\d:?\\d\\d)?)?");

  private Dates() {}

  /** The date and time of a spreadsheet's day number, to the second. */
  static LocalDateTime ofSerial(double days) {
    return LocalDateTime.of(1899, 12, 30, 0, 0).plusSeconds(Math.round(days * 86_400));
  }

  /** The date in a cell, as the clock showed it; {@code dayFirst} settles 01/02/2024. */
  static Optional<LocalDateTime> parse(String cell, boolean dayFirst) {
    Matcher date = DATE.matcher(cell);
    if (!date.matches()) {
      return Optional.empty();
    }
    boolean yearFirst = date.group(1).matches("\\d{4}");
    boolean monthSecond =
        yearFirst || isWord(date.group(2)) || (dayFirst && !isWord(date.group(1)));
    try {
      int year = Integer.parseInt(date.group(yearFirst ? 1 : 3));
      int hour = number(date.group(4));
      if (date.group(7) != null) {
        hour = hour % 12 + (date.group(7).equalsIgnoreCase("pm") ? 12 : 0);
      }
      return Optional.of(
          LocalDateTime.of(
              year >= 100 ? year : year + (year < 70 ? 2000 : 1900),
              month(date.group(monthSecond ? 2 : 1)),
              Integer.parseInt(date.group(yearFirst ? 3 : monthSecond ? 1 : 2)),
              hour,
              number(date.group(5)),
              number(date.group(6))));
    } catch (DateTimeException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  /**
   * Whether a column writes the day before the month: the order that explains more of its cells.
   *
   * @throws BadInputException if both explain them, differently
   */
  static boolean isDayFirst(List<String> cells, String column) {
    long balance = 0;
    String ambiguous = null;
    for (String cell : cells) {
      Optional<LocalDateTime> dayFirst = parse(cell, true);
      Optional<LocalDateTime> monthFirst = parse(cell, false);
      balance += Boolean.compare(dayFirst.isPresent(), monthFirst.isPresent());
      // Only the day comes first in dates with points.
      ambiguous =
          dayFirst.equals(monthFirst) || cell.matches("\\d+\\.\\d+\\..*") ? ambiguous : cell;
    }
    if (balance == 0 && ambiguous != null) {
      throw new BadInputException(
          "column '"
              + column
              + "': in '"
              + ambiguous
              + "' either the day or the month may come first; write the dates as 2024-01-31");
    }
    return balance >= 0;
  }

  private static boolean isWord(String part) {
    return Character.isLetter(part.charAt(0));
  }

  private static int month(String part) {
    int at = isWord(part) ? MONTHS.indexOf(part.substring(0, 3).toLowerCase(Locale.ROOT)) : 0;
    return !isWord(part) ? Integer.parseInt(part) : at % 3 == 0 ? at / 3 + 1 : 0;
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
