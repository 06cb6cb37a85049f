package dev.locus.formats.internal.table;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.locus.api.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Splits text into cells, and finds what separates them. */
final class Delimiters {
  /** Stands for any run of white space. */
  static final char SPACE = ' ';

  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^ \\t]++");
  private static final int SAMPLE_CHARACTERS = 1 << 14;
  private static final int SAMPLE_LINES = 80;

  private Delimiters() {}

  /** The rows of the text that are not blank. */
  static List<RawRow> split(String text, char delimiter, long firstLine) {
    List<RawRow> rows = new ArrayList<>();
    if (delimiter == SPACE) {
      long line = firstLine;
      for (String words : text.lines().toList()) {
        add(
            rows,
            line++,
            WORD.matcher(words)
                .results()
                .map(word -> Objects.toString(word.group(1), word.group()))
                .toList());
      }
      return rows;
    }
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(text.contains(delimiter + " \""))
            .ofCsvRecord(text)) {
      reader.forEach(
          record -> add(rows, firstLine - 1 + record.getStartingLineNumber(), record.getFields()));
    } catch (CsvParseException | IOException e) {
      throw new BadInputException(
          "line "
              + (rows.isEmpty() ? firstLine : rows.get(rows.size() - 1).line() + 1)
              + ": "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
    return rows;
  }

  /** Adds a row unless it is blank. */
  static void add(List<RawRow> rows, long line, List<String> cells) {
    List<String> bare = new ArrayList<>(cells.size());
    cells.forEach(cell -> bare.add(strip(cell)));
    RawRow row = new RawRow(line, bare);
    if (row.width() > 0) {
      rows.add(row);
    }
  }

  /** The delimiter under which the first lines of the text form a table of numbers. */
  static char detect(String text, boolean decimalComma) {
    String head =
        text.length() <= SAMPLE_CHARACTERS
            ? text
            : text.lines().limit(SAMPLE_LINES).collect(joining("\n"));
    for (char delimiter : new char[] {'\t', ';', '|'}) {
      if (head.indexOf(delimiter) >= 0 && numericShare(head, delimiter) > 0) {
        return delimiter;
      }
    }
    double byComma = decimalComma && head.indexOf('"') < 0 ? 0 : numericShare(head, ',');
    if (byComma < 1 && numericShare(head, SPACE) > byComma) {
      return SPACE;
    }
    return byComma > 0
        ? ','
        : (char)
            "\t;|"
                .chars()
                .filter(c -> head.indexOf(c) >= 0)
                .findFirst()
                .orElse(head.lines().anyMatch(Spelling::isNumber) ? ';' : ',');
  }

  /**
   * The share of numbers among the filled cells of the later rows; 0 unless most have one length
   * above 1.
   */
  private static double numericShare(String text, char delimiter) {
    List<RawRow> rows;
    try {
      rows = split(text, delimiter, 1).stream().filter(row -> !row.isComment()).toList();
    } catch (BadInputException e) {
      return 0;
    }
    List<RawRow> body =
        rows.subList(Math.max(rows.size() / 3, rows.size() - SAMPLE_LINES / 2), rows.size());
    if (body.stream().filter(row -> row.cells().size() > 1).count() * 2 <= body.size()) {
      return 0;
    }
    List<String> filled =
        body.stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> !Spelling.isMissing(cell))
            .toList();
    // Columns that are aligned with both tabs and spaces leave several numbers in one cell.
    if (delimiter == '\t'
        && filled.stream()
            .anyMatch(
                cell ->
                    cell.contains(" ")
                        && !Spelling.isNumber(cell)
                        && Arrays.stream(cell.split(" +", -1)).allMatch(Spelling::isNumber))) {
      return 0;
    }
    return filled.stream().filter(Spelling::isNumber).count() / Math.max(1.0, filled.size());
  }

  private static String strip(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF'));
  }
}
