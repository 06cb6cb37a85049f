package dev.locus.formats.internal.matrices;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.locus.api.BadInputException;
import dev.locus.api.math.GaussianRational;
import dev.locus.api.math.Matrix;
import dev.locus.api.systems.MatrixValue;
import dev.locus.exact.internal.parse.PolynomialReader;
import dev.locus.exact.internal.ring.Fields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A matrix with a row on each line and no header, as MATLAB's {@code writematrix} and NumPy's
 * {@code savetxt} write it. Plain decimals give a floating-point matrix; a fraction or a formula
 * makes it exact.
 */
final class DelimitedMatrix {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_ .]*+");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+]?[0-9]*+,[0-9]++(?:[eE][-+]?[0-9]++)?");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private static final Pattern TWO_NUMBERS = Pattern.compile("[0-9.] ++[-+]?[0-9.]");

  /** A spreadsheet's #N/A or #REF! is no comment. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(\"?(%|#(?!N/A|[A-Z/0]+[!?])).*|sep=.)");

  private record Row(int line, List<String> cells) {}

  private DelimitedMatrix() {}

  static MatrixValue read(String text, String name) {
    List<Row> rows = rows(text, name);
    if (rows.isEmpty()) {
      throw new BadInputException("holds no matrix");
    }
    Row first = rows.get(0);
    int columns = first.cells().size();
    if (rows.size() > 1
        && first.cells().stream().allMatch(cell -> cell.isEmpty() || WORD.matcher(cell).matches())
        && !first.cells().toString().matches("(?i).*\\b(nan|inf)\\b.*")) {
      throw new BadInputException(
          "line "
              + first.line()
              + " looks like a header; "
              + name
              + " must have numbers only, so delete it or start it with #");
    }
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).cells().size() != columns) {
        throw new BadInputException(
            "line "
                + rows.get(i).line()
                + ": row "
                + (i + 1)
                + " of "
                + name
                + " has "
                + rows.get(i).cells().size()
                + (rows.get(i).cells().size() == 1 ? " entry" : " entries")
                + ", but row 1 has "
                + columns);
      }
    }
    if (rows.stream()
        .flatMap(row -> row.cells().stream())
        .allMatch(cell -> DECIMAL.matcher(cell).matches())) {
      return MatrixValue.of(
          Matrix.real(
              rows.size(),
              columns,
              (i, j) -> JavaDoubleParser.parseDouble(rows.get(i).cells().get(j))));
    }
    MatrixValue exact =
        MatrixValue.ofExact(
            rows.size(),
            columns,
            (i, j) -> {
              try {
                return number(rows.get(i).cells().get(j));
              } catch (BadInputException e) {
                throw e.at(
                    "line "
                        + rows.get(i).line()
                        + ", "
                        + name
                        + "["
                        + (i + 1)
                        + "]["
                        + (j + 1)
                        + "]");
              }
            });
    return rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> cell.contains("/"))
        ? exact
        : MatrixValue.of(exact.toMatrix());
  }

  private static GaussianRational number(String cell) {
    if (cell.isEmpty()) {
      throw new BadInputException("the entry is empty");
    } else if (cell.matches("\\([0-9.]+\\)")) {
      throw new BadInputException(
          "'"
              + cell
              + "' may mean a negative number; write it with a sign, or without the brackets");
    }
    return PolynomialReader.constant(EntryReader.requireNumeric(cell), Fields.GAUSSIAN_RATIONALS);
  }

  private static List<Row> rows(String text, String name) {
    List<String> lines =
        text.lines().map(line -> COMMENT.matcher(line).matches() ? "" : line).toList();
    char separator =
        ";\t,"
            .chars()
            .filter(c -> lines.stream().anyMatch(line -> line.strip().indexOf(c) >= 0))
            .mapToObj(c -> (char) c)
            .findFirst()
            .orElse(' ');
    // Tabs among blanks merely align the columns.
    boolean aligned =
        separator == '\t' && lines.stream().anyMatch(line -> TWO_NUMBERS.matcher(line).find());
    List<Row> rows = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      List<String> cells = new ArrayList<>();
      for (String cell : cells(lines.get(k), aligned ? ' ' : separator, k + 1)) {
        String bare = cell.replace('\u2212', '-').replace('\u00a0', ' ').strip();
        cells.add(
            bare.indexOf(',') >= 0 && separator != ',' && DECIMAL_COMMA.matcher(bare).matches()
                ? bare.replace(',', '.')
                : bare);
      }
      if (!cells.stream().allMatch(String::isEmpty)) {
        rows.add(new Row(k + 1, cells));
        MatrixLimits.require(name, rows.size(), cells.size());
      }
    }
    // Spreadsheets pad every row with the same empty cells.
    while (!rows.isEmpty()
        && rows.stream().allMatch(row -> row.cells().get(row.cells().size() - 1).isEmpty())) {
      rows.forEach(row -> row.cells().remove(row.cells().size() - 1));
    }
    return rows;
  }

  private static List<String> cells(String line, char separator, int number) {
    if (line.indexOf('"') < 0) {
      return List.of(
          separator == ' '
              ? BLANKS.split(line.strip(), -1)
              : line.split(String.valueOf(separator), -1));
    }
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .trimWhitespacesAroundQuotes(true)
            .ofCsvRecord(line)) {
      return reader.stream().flatMap(record -> record.getFields().stream()).toList();
    } catch (IOException | CsvParseException e) {
      throw new BadInputException("line " + number + ": the quotes do not match", e);
    }
  }
}
