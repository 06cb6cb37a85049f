package dev.locus.formats;

import dev.locus.api.BadInputException;
import dev.locus.api.Settings;
import dev.locus.api.internal.Require;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * Which part of a file to read, and what to assume where it is ambiguous. Immutable: each {@code
 * with} method returns a changed copy.
 */
public final class TableOptions {
  private List<String> columns = List.of();
  private List<String> required = List.of();
  private List<String> wanted = List.of();
  private List<String> where = List.of();
  private Optional<String> sheet = Optional.empty();
  private Optional<Character> delimiter = Optional.empty();
  private Optional<Character> decimal = Optional.empty();
  private Optional<Charset> encoding = Optional.empty();
  private OptionalInt headerLine = OptionalInt.empty();
  private Settings settings = Settings.defaults();

  private TableOptions() {}

  /** All numeric columns of the first sheet that has any, in the form that the file shows. */
  public static TableOptions defaults() {
    return new TableOptions();
  }

  /**
   * Reads these columns, in this order. Each is a name, in any letter case, or a position counted
   * from 1.
   */
  public TableOptions withColumns(List<String> names) {
    return with(copy -> copy.columns = List.copyOf(names));
  }

  /** Reads these columns too, however many gaps they have, whether or not others are chosen. */
  public TableOptions withRequiredColumns(List<String> names) {
    return with(copy -> copy.required = List.copyOf(names));
  }

  /** Reads these columns after the chosen ones, if the file has them without gaps. */
  public TableOptions withOptionalColumns(List<String> names) {
    return with(copy -> copy.wanted = List.copyOf(names));
  }

  /**
   * Keeps only the rows that meet all conditions, such as {@code well=F-14} or {@code hours>=20}.
   */
  public TableOptions withWhere(List<String> conditions) {
    return with(copy -> copy.where = List.copyOf(conditions));
  }

  /** Reads a workbook's sheet of this name or position. */
  public TableOptions withSheet(String name) {
    return with(copy -> copy.sheet = Optional.of(name));
  }

  /** Sets what separates cells; a space stands for any run of white space. */
  public TableOptions withDelimiter(char separator) {
    if (separator > 126
        || "\"\r\n".indexOf(separator) >= 0
        || Character.isLetterOrDigit(separator)) {
      throw new BadInputException("'" + separator + "' cannot separate cells");
    }
    return with(copy -> copy.delimiter = Optional.of(separator));
  }

  /** Sets the decimal mark, a point or a comma. The other one may group thousands. */
  public TableOptions withDecimal(char mark) {
    if (mark != '.' && mark != ',') {
      throw new BadInputException("the decimal mark is a point or a comma, not '" + mark + "'");
    }
    return with(copy -> copy.decimal = Optional.of(mark));
  }

  /**
   * Sets the encoding of a file without a byte-order mark. By default it is UTF-8, or else
   * Windows-1252.
   */
  public TableOptions withEncoding(Charset charset) {
    return with(copy -> copy.encoding = Optional.of(charset));
  }

  /** Takes the column names from this line, counted from 1; 0 says that there are none. */
  public TableOptions withHeaderLine(int line) {
    return with(
        copy -> copy.headerLine = OptionalInt.of(Require.atLeast("the header line", 0, line)));
  }

  /** Takes threads and the progress listener from these settings. */
  public TableOptions withSettings(Settings value) {
    return with(copy -> copy.settings = value);
  }

  public List<String> columns() {
    return columns;
  }

  public List<String> requiredColumns() {
    return required;
  }

  public List<String> optionalColumns() {
    return wanted;
  }

  public List<String> where() {
    return where;
  }

  public Optional<String> sheet() {
    return sheet;
  }

  public Optional<Character> delimiter() {
    return delimiter;
  }

  public Optional<Character> decimal() {
    return decimal;
  }

  public Optional<Charset> encoding() {
    return encoding;
  }

  public OptionalInt headerLine() {
    return headerLine;
  }

  public Settings settings() {
    return settings;
  }

  private TableOptions with(Consumer<TableOptions> change) {
    TableOptions copy = new TableOptions();
    copy.columns = columns;
    copy.required = required;
    copy.wanted = wanted;
    copy.where = where;
    copy.sheet = sheet;
    copy.delimiter = delimiter;
    copy.decimal = decimal;
    copy.encoding = encoding;
    copy.headerLine = headerLine;
    copy.settings = settings;
    change.accept(copy);
    return copy;
  }
}
